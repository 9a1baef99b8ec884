// Writes test/exports.txt from the build. test/exports.test.ts tests the build against that list.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath, pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import { builtExports } from "./built-exports.mjs";

const LIST = fileURLToPath(new URL("../test/exports.txt", import.meta.url));
const HEADER =
  "# Each entry's exports with their declared types, then the types they name. Written by `npm run exports`.";

/** Where a line belongs and what it is about: its first two words, without the start of a type. */
const SUBJECT = /^\S+ [^\s?:(<]+/;
const subjectOf = (line) => SUBJECT.exec(line.replace(".readonly ", "."))[0];

export function readList(file = LIST) {
  return readFileSync(file, "utf8")
    .split(/\r?\n/)
    .filter((line) => line && !line.startsWith("#"));
}

function describeLoss(line, added, built) {
  const isAbout = (other) => subjectOf(other) === subjectOf(line);
  if (!built.some(isAbout)) return `removed: ${line}`;
  return [`changed: ${line}`, ...added.filter(isAbout).map((other) => `     to: ${other}`)].join("\n");
}

/** How the build differs from the list. `broken` may break a user's code, `stale` only adds. Each is a message or `""`. */
export function compareExports(listed, built) {
  const lost = listed.filter((line) => !built.includes(line));
  const added = built.filter((line) => !listed.includes(line));
  const fresh = added.filter((line) => !lost.some((other) => subjectOf(other) === subjectOf(line)));
  const message = (heading, lines) => (lines.length ? [heading, ...lines].join("\n") : "");
  return {
    broken: message(
      "The build removes or changes what users may rely on. Undo that or, if it is meant, run `npm run exports -- --allow-breaking`.",
      lost.map((line) => describeLoss(line, added, built)),
    ),
    stale: message(
      "The list of exports is stale: the build has more. Run `npm run exports`.",
      fresh.map((line) => `new: ${line}`),
    ),
  };
}

export function writeList(built, { file = LIST, allowBreaking = false } = {}) {
  const { broken } = compareExports(existsSync(file) ? readList(file) : [], built);
  if (broken && !allowBreaking) throw new Error(broken);
  writeFileSync(file, `${[HEADER, ...built].join("\n")}\n`);
}

if (import.meta.url === pathToFileURL(process.argv[1]).href) {
  try {
    const { values } = parseArgs({ options: { "allow-breaking": { type: "boolean" } } });
    writeList(builtExports(), { allowBreaking: values["allow-breaking"] });
  } catch (error) {
    console.error(error.message);
    process.exitCode = 1;
  }
}
