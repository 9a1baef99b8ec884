import { readdirSync } from "node:fs";
import { join, relative } from "node:path";
import { fileURLToPath } from "node:url";

const TREE = fileURLToPath(new URL("../node_modules", import.meta.url));

/** `count` files, evenly spread over this project's `node_modules`, relative to it and with forward slashes. */
export function realFiles(count) {
  const all = readdirSync(TREE, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(TREE, join(entry.parentPath, entry.name)).replaceAll("\\", "/"))
    .sort();
  return Array.from({ length: count }, (_, index) => all[Math.floor((index * all.length) / count)]);
}

const asPosix = (folder, part) => [`/home/dev/app/${folder}`, part];
const asWindows = (folder, part) => [`C:/Users/dev/app/${folder}`, part].map((path) => path.replaceAll("/", "\\"));

const SPELLINGS = {
  posix: asPosix,
  win32: asWindows,
  // In blocks of eight, so that both halves get the same share of dot segments.
  slash: (folder, part, index) => (index & 8 ? asWindows : asPosix)(folder, part),
  url: (folder, part) => [`https://example.com/app/${folder}/`, part],
};

/** For each file: an absolute folder, a relative part, both as one path, and another file's path. */
export function inputsFor(flavor, files) {
  const rows = files.map((file, index) => {
    const lead = index % 4 ? "" : index % 8 ? "./" : "../";
    const [folder, part] = SPELLINGS[flavor]("node_modules", lead + file, index);
    const sep = folder.endsWith("/") ? "" : folder.includes("\\") ? "\\" : "/";
    return { folder, part, path: folder + sep + part };
  });
  // Through JSON, so that every string is flat, as one read from a file or a socket is.
  return JSON.parse(
    JSON.stringify(rows.map((row, index) => ({ ...row, other: rows[(index + 17 * 16) % rows.length].path }))),
  );
}
