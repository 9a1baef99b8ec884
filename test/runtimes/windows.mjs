// On Windows, `auto` must equal that Node's own node:path and node:url.
import path from "node:path";
import process from "node:process";
import { fileURLToPath, pathToFileURL } from "node:url";
import * as ours from "../../dist/index.mjs";
import * as posix from "../../dist/posix.mjs";
import { compare } from "./cases.mjs";

const ROOTS = ["", "\\", "/", "C:", "c:\\", "Z:", "z:/", "Q:", "\\\\nas\\docs\\", "\\\\?\\C:\\"];
const TAILS = ["", ".", "..", "a", "A\\b.c", "a/../../b/", "é #\\.d", "a\\\\b\\."];
const PATHS = ROOTS.flatMap((root) => TAILS.map((tail) => root + tail));

/** Node lets `..` remove a share from a URL, which then names another place than the path does. */
const KEPT_IN_SHARE = {
  "\\\\nas\\docs\\..": "file://nas/docs/",
  "\\\\nas\\docs\\a/../../b/": "file://nas/docs/b/",
};

const rootOf = (text) => path.parse(path.resolve(text)).root.toLowerCase();

export function compareWithNode() {
  const results = [];
  const same = (name, args, expected = path[name](...args), call = ours[name]) =>
    results.push(compare(`${name}(${JSON.stringify(args).slice(1, -1)})`, () => call(...args), expected));

  // Leaves the system drive with a folder of its own, which is not the working directory where there is another drive.
  const start = process.cwd();
  const system = process.env.SystemRoot;
  process.chdir(system);
  process.chdir(start);
  if (rootOf(start) !== rootOf(system)) same("resolve", [`${system.slice(0, 2)}a`], `${system}\\a`);

  for (const a of PATHS) {
    for (const name of ["normalize", "dirname", "basename", "extname", "isAbsolute", "resolve", "toNamespacedPath"])
      same(name, [a]);
    same("format", [ours.parse(a)], path.format(path.parse(a)));
    same("matchesGlob", [a, "**/*.C"]);
    same("toUrlString", [a], KEPT_IN_SHARE[a] ?? pathToFileURL(a).href);
    same("fromUrl", [pathToFileURL(a)], fileURLToPath(pathToFileURL(a)));
    same("resolve", [a], path.posix.resolve(a), posix.resolve);
    for (const b of PATHS) {
      same("join", [a, b]);
      same("resolve", [a, b]);
      if (rootOf(a) === rootOf(b)) same("relative", [a, b]);
    }
  }
  return results;
}
