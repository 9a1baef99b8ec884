// Times the functions of `node:path` in each entry against their peers, and prints the results as JSON.
import nodePath from "node:path";
import OmniPath from "omnipath";
import * as root from "omnipath-fn";
import * as posix from "omnipath-fn/posix";
import * as slash from "omnipath-fn/slash";
import * as url from "omnipath-fn/url";
import * as win32 from "omnipath-fn/win32";
import * as pathe from "pathe";
import { joinRelativeURL } from "ufo";
import upath from "upath";
import { inputsFor, realFiles } from "./inputs.mjs";
import { compare, geometricMean } from "./measure.mjs";

const ARGUMENTS = {
  normalize: "path",
  join: "folder, part",
  resolve: "folder, part",
  relative: "path, other",
  dirname: "path",
  basename: "path",
  extname: "path",
  parse: "path",
};
const ALL = Object.keys(ARGUMENTS);

/** A library with `node:path`'s names. `more` is source text to add to the arguments. */
function pathLike(name, library, more = "") {
  return (fn) => ({ name, lib: library[fn], call: `lib(${ARGUMENTS[fn]}${more})${fn === "parse" ? ".base" : ""}` });
}

function platformUrl(fn) {
  if (fn === "normalize") return { name: "URL", call: "new URL(path).href" };
  if (fn === "join" || fn === "resolve") return { name: "URL", call: "new URL(part, folder).href" };
  return { name: "URL + node:path", lib: nodePath.posix[fn], call: "lib(new URL(path).pathname)" };
}

const urlPeers = [
  platformUrl,
  (fn) => fn === "join" && { name: "ufo", lib: joinRelativeURL, call: "lib(folder, part)" },
  (fn) => ({ name: "omnipath", lib: OmniPath.url, call: `lib.${fn}(${ARGUMENTS[fn]})` }),
];
const nodePosix = [pathLike("node:path", nodePath.posix)];
const nodeWin32 = [pathLike("node:path", nodePath.win32)];
const host =
  process.platform === "win32" ? { flavor: "win32", peers: nodeWin32 } : { flavor: "posix", peers: nodePosix };

/** `floors` are the minimum geometric mean and the minimum single ratio that a group must reach. */
const GROUPS = [
  { name: "/posix", flavor: "posix", ours: pathLike("ours", posix), peers: nodePosix, floors: [1.7, 0.9] },
  { name: "/win32", flavor: "win32", ours: pathLike("ours", win32), peers: nodeWin32, floors: [1.7, 0.9] },
  {
    name: "/slash",
    flavor: "slash",
    ours: pathLike("ours", slash),
    peers: [pathLike("pathe", pathe), pathLike("upath", upath)],
    floors: [4, 1.5],
  },
  {
    name: "/url",
    flavor: "url",
    functions: ALL.filter((fn) => fn !== "relative" && fn !== "parse"),
    ours: pathLike("ours", url),
    peers: urlPeers,
    floors: [1.5, 0.9],
  },
  { name: "root", ...host, ours: pathLike("ours", root), floors: [1.25, 0.5] },
  {
    name: "root, win32",
    flavor: "win32",
    ours: pathLike("ours", root, ', { flavor: "win32" }'),
    peers: nodeWin32,
    floors: [1.15, 0.5],
  },
];

const files = realFiles(2000);
const groups = GROUPS.map(({ name, flavor, functions = ALL, ours, peers, floors }) => {
  const rows = inputsFor(flavor, files);
  const results = functions.map((fn) => ({
    fn,
    ...compare(ours(fn), peers.map((peer) => peer(fn)).filter(Boolean), rows),
  }));
  return { name, floors, results, mean: geometricMean(results.map(({ ratio }) => ratio)) };
});
console.log(JSON.stringify(groups));
