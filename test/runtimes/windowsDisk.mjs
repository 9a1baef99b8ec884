// Tests `isSame`, `toSafeName` and `fromNamespacedPath` against the file system, as Windows or Wine presents it.
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { fromNamespacedPath, isSame, joinNames, toNamespacedPath, toSafeName } from "../../dist/index.mjs";
import { compare } from "./cases.mjs";

const hex = (text) => [...text].map((letter) => letter.codePointAt(0).toString(16).padStart(4, "0")).join("+");

/** Each character of the first plane with its other case, and the pairs that a looser rule would match. */
function letterPairs() {
  const pairs = new Map();
  const add = (a, b) => a !== b && pairs.set([a, b].sort().join(), [a, b].sort());
  for (let code = 0x41; code < 0x1_0000; code++) {
    const letter = String.fromCharCode(code);
    add(letter, letter.toUpperCase());
    add(letter, letter.toLowerCase());
  }
  add("é", "e\u0301");
  add("é", "e");
  add("a", "ａ");
  add("\u{10400}", "\u{10428}");
  return [...pairs.values()];
}

/** Pairs that Unicode made after version 15. `isSame` follows the engine, and a disk's table may be older. */
const NEW_PAIRS = [
  "019b a7dc",
  "0264 a7cb",
  "1c89 1c8a",
  "a7cc a7cd",
  "a7ce a7cf",
  "a7d2 a7d3",
  "a7d4 a7d5",
  "a7da a7db",
];

function compareLetters(folder) {
  const results = [];
  const unknown = [];
  for (const [index, pair] of letterPairs().entries()) {
    const [first, second] = pair.map((letter) => `${folder}\\${index}-${letter}`);
    writeFileSync(first, "");
    const isOneFile = existsSync(second);
    rmSync(first);
    const name = pair.map(hex).join(" ");
    if (!isOneFile && NEW_PAIRS.includes(name)) unknown.push(name);
    else results.push(compare(`isSame of the pair ${name}`, () => isSame(first, second), isOneFile));
  }
  const note = unknown.length
    ? `DIFFERS on ${unknown.length} more, too new for the disk's table: ${unknown.join(", ")}`
    : "";
  return { version: "against the disk, pairs of letters", results, note };
}

const DEVICES = ["con", "PRN", "aux", "Nul", "COM1", "lpt9", "COM¹", "CONIN$", "conout$"];
const TEXTS = [
  ...["", ".", "..", "...", " ", "../up", "..\\up", "C:\\a", "C:a", "\\\\nas\\a", "a::$DATA", "a:stream"],
  ...[...'<>:"/\\|?*\0\x01\t\n\x1f\x7f\u202e', "\ud800", "\udc00"].flatMap((sign) => [
    sign,
    `a${sign}b.txt`,
    `a${sign}`,
  ]),
  ...DEVICES.flatMap((name) => ["", ".txt", ".tar.gz", " .txt", ".", " ", ":"].map((end) => name + end)),
  ...["a.", "a ", "a. . ", " a", ".env", "100%", "a#b", "é", "e\u0301", "😀"],
  ...["a", "é", "語", "😀", "a. "].flatMap((unit) => [unit.repeat(300), `${unit.repeat(300)}.txt`]),
];

/** Each name must make one plain file, which the folder lists by that very name. */
function createNames(parent) {
  const results = TEXTS.map((text, index) => {
    const folder = `${parent}\\names-${index}`;
    mkdirSync(folder);
    const name = toSafeName(text);
    const create = () => {
      writeFileSync(joinNames(folder, name), "content");
      return [readdirSync(folder), readFileSync(joinNames(folder, name), "utf8")];
    };
    return compare(`a file named toSafeName(${JSON.stringify(text)})`, create, [[name], "content"]);
  });
  return { version: "against the disk, safe names", results };
}

/** Each file is written by its namespaced path, and read by the path that `fromNamespacedPath` returns. */
function openNamespaced(folder) {
  const plainNames = ["a.txt", "é #1", ".env", "x".repeat(250)];
  const results = [...plainNames, "notes.", "notes "].map((name) => {
    const namespaced = `${toNamespacedPath(folder)}\\${name}`;
    const open = () => {
      writeFileSync(namespaced, name);
      const path = fromNamespacedPath(namespaced);
      return [path, readFileSync(path, "utf8")];
    };
    const expected = plainNames.includes(name) ? `${folder}\\${name}` : namespaced;
    return compare(`fromNamespacedPath of the file ${JSON.stringify(name)}`, open, [expected, name]);
  });
  return { version: "against the disk, namespaced paths", results };
}

export function compareWithDisk() {
  const folder = mkdtempSync(`${tmpdir()}\\omnipath-fn-`);
  try {
    return [compareLetters(folder), createNames(folder), openNamespaced(folder)];
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
