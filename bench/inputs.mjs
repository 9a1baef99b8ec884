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

/** Through JSON, so that every string is flat, as one read from a file or a socket is. */
export function flat(rows) {
  return JSON.parse(JSON.stringify(rows));
}

const asPosix = (folder, part) => [`/home/dev/app/${folder}`, part];
const asWindows = (folder, part) => [`C:/Users/dev/app/${folder}`, part].map((path) => path.replaceAll("/", "\\"));

// The lengths have no common factor, so that every origin meets every folder and every suffix.
const ORIGINS = ["https://example.com", "https://cdn.example.org", "http://localhost:5173"];
const FOLDERS = ["app", "v2/assets", "My%20Files", "caf%C3%A9", "users/42"];
const SUFFIXES = [
  "?v=3f9a1c",
  "#L12",
  "?import&t=1734567890123",
  "?q=path%20to%20file&page=2&sort=name#results",
  "?utm_source=newsletter&utm_medium=email",
  "#/settings/profile",
  "?next=%2Fdocs%2Fstart&lang=en",
];
const nth = (list, index) => list[index % list.length];

const SPELLINGS = {
  posix: asPosix,
  win32: asWindows,
  // In blocks of eight, so that both halves get the same share of dot segments.
  slash: (folder, part, index) => (index & 8 ? asWindows : asPosix)(folder, part),
  url: (folder, part, index) => [`${nth(ORIGINS, index)}/${nth(FOLDERS, index)}/${folder}/`, part],
};

/** For each file: an absolute folder, a relative part, both as one path, and another file's path. */
export function inputsFor(flavor, files) {
  const rows = files.map((file, index) => {
    const lead = index % 4 ? "" : index % 8 ? "./" : "../";
    const [folder, part] = SPELLINGS[flavor]("node_modules", lead + file, index);
    const sep = folder.endsWith("/") ? "" : folder.includes("\\") ? "\\" : "/";
    return { folder, part, path: folder + sep + part };
  });
  return flat(rows.map((row, index) => ({ ...row, other: rows[(index + 17 * 16) % rows.length].path })));
}

/** Like `inputsFor("url")`, but the folder and the path end in a query, a fragment or both. */
export function urlsWithSuffixes(files) {
  return flat(
    inputsFor("url", files).map(({ folder, part, path }, index) => {
      const suffix = nth(SUFFIXES, index);
      return { folder: folder + suffix, part, path: path + suffix };
    }),
  );
}

/** For each file: a relative route with a suffix, and the same route below a base. Every other one starts with a slash. */
export function routesFor(files) {
  return flat(
    files.map((file, index) => {
      const base = `/${nth(FOLDERS, index)}/`;
      const route = `${index % 2 ? "/" : ""}${file}${index % 3 ? "" : nth(SUFFIXES, index)}`;
      return { base, route, path: base + route.replace(/^\//, "") };
    }),
  );
}

/** For each file: its normalized path, its name, and a folder that half of them are in. */
export function cleanInputs(files) {
  const paths = files.map((file) => `/home/dev/app/node_modules/${file}`);
  return flat(
    paths.map((path, index) => {
      const other = nth(paths, index + (index % 2 ? 1 : 272));
      const names = path.split("/");
      return { path, other, part: files[index], name: names.at(-1), folder: other.split("/", 6).join("/") };
    }),
  );
}
