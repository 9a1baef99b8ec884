import { readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { PROJECT } from "./support/folder";

/** What lies at the top of `src`, highest first. A file may import from its own layer and from those below. */
const LAYERS = [
  ["index.ts", "index", "entries"],
  ["imports"],
  ["fns"],
  ["features"],
  ["arguments"],
  ["flavors"],
  ["utils"],
];
const [SECTION] = /^## How the command works$.*?^## /ms.exec(readFileSync(join(PROJECT, "CONTRIBUTING.md"), "utf8"));
/** The folders of `src/imports`, as CONTRIBUTING.md lists them, lowest first. The first is that of the shared files. */
const FOLDERS = [...SECTION.matchAll(/^\| `([\w./]+)\/` \|/gm)].map(([, folder]) => posix.join("imports", folder));
const HOST_GLOBALS = [
  "globalThis",
  "global",
  "window",
  "self",
  "process",
  "location",
  "navigator",
  "document",
  "Deno",
  "Bun",
];
const HOST_READER = "utils/host.ts";

const layerOf = (file) => LAYERS.findIndex((names) => names.includes(file.split("/")[0]));
/** The entry imports the functions, and the command imports the entry. */
const rankOf = (file) =>
  /^imports(\/index(\.ts)?)?$/.test(file) ? FOLDERS.indexOf("imports/cli") - 0.5 : FOLDERS.indexOf(posix.dirname(file));
const specifiersIn = (code) => ts.preProcessFile(code, true, true).importedFiles.map(({ fileName }) => fileName);

/** The specifiers that resolve to a higher layer, or to none. */
function upwardImports(file, code) {
  return specifiersIn(code).filter((specifier) => {
    if (!specifier.startsWith(".")) return /^omnipath-fn($|\/)/.test(specifier);
    const target = posix.join(posix.dirname(file), specifier);
    // The command prints the version, and data imports nothing.
    if (target === "../package.json") return !file.startsWith("imports/");
    if (layerOf(target) !== layerOf(file) || !file.startsWith("imports/")) return layerOf(target) < layerOf(file);
    return rankOf(target) > rankOf(file);
  });
}

/** The host's globals and Node's modules that the code uses. A local of the same name is none of them. */
function hostReads(code) {
  // As a module, so that what the code declares is local.
  const source = ts.createSourceFile("file.ts", `${code}\nexport {};`, ts.ScriptTarget.Latest, true);
  const options = { noLib: true, noResolve: true, types: [] };
  const host = { ...ts.createCompilerHost(options), getSourceFile: () => source };
  const checker = ts.createProgram(["file.ts"], options, host).getTypeChecker();
  const reads = specifiersIn(code).filter((specifier) => specifier.startsWith("node:"));
  const visit = (node) => {
    const isName = node.parent?.name === node && !ts.isShorthandPropertyAssignment(node.parent);
    if (ts.isIdentifier(node) && HOST_GLOBALS.includes(node.text) && !isName && node.parent.propertyName !== node) {
      const local = checker.resolveName(node.text, node, ts.SymbolFlags.Value, true);
      if (!local) reads.push(node.text);
    }
    ts.forEachChild(node, visit);
  };
  visit(source);
  return reads;
}

const SOURCES = readdirSync(join(PROJECT, "src"), { recursive: true })
  .filter((file) => file.endsWith(".ts"))
  .map((file) => [file.replaceAll("\\", "/"), readFileSync(join(PROJECT, "src", file), "utf8")]);

const COMMAND_SOURCES = SOURCES.filter(([file]) => file.startsWith("imports/"));
const repeated = (names) => names.filter((name, at) => names.indexOf(name) !== at);

/** The files that are in a circle of imports, or that import one. */
function circular(sources) {
  const importsOf = ([file, code]) => specifiersIn(code).map((to) => `${posix.join(posix.dirname(file), to)}.ts`);
  const left = new Map(sources.map((source) => [source[0], importsOf(source)]));
  for (let size = -1; size !== left.size; ) {
    size = left.size;
    for (const [file, imports] of left) if (!imports.some((other) => left.has(other))) left.delete(file);
  }
  return [...left.keys()];
}

describe("the command's source", () => {
  test("has the folders that CONTRIBUTING.md lists", () => {
    expect(new Set(COMMAND_SOURCES.map(([file]) => posix.dirname(file)))).toEqual(new Set(FOLDERS));
  });

  test("has no files that import each other", () => expect(circular(COMMAND_SOURCES)).toEqual([]));

  test("has one file and one export of each name", () => {
    const exported = (code) => code.match(/(?<=^export (async )?(function\*?|const|class|interface|type) )\w+/gm) ?? [];
    expect(repeated(COMMAND_SOURCES.map(([file]) => posix.basename(file)))).toEqual([]);
    expect(repeated(COMMAND_SOURCES.flatMap(([, code]) => exported(code)))).toEqual([]);
  });
});

describe("the source", () => {
  test("has each file in a layer, and a file in each layer", () => {
    expect(SOURCES.map(([file]) => file).filter((file) => layerOf(file) < 0)).toEqual([]);
    expect(new Set(SOURCES.map(([file]) => layerOf(file))).size).toBe(LAYERS.length);
  });

  test("has no import that points up", () => {
    const faults = SOURCES.flatMap(([file, code]) => upwardImports(file, code).map((to) => `${file} imports ${to}`));
    expect(faults).toEqual([]);
  });

  test(`reads the host only in imports/ and ${HOST_READER}`, () => {
    const readers = SOURCES.filter(([file, code]) => !file.startsWith("imports/") && hostReads(code).length);
    expect(readers.map(([file]) => file)).toEqual([HOST_READER]);
  });
});

describe("the checks", () => {
  test("find a circle of types", () => {
    const sources = { "a.ts": 'import type { B } from "./b";', "b.ts": 'import "./a"; import "./c";', "c.ts": "" };
    expect(circular(Object.entries(sources))).toEqual(["a.ts", "b.ts"]);
  });

  test.each([
    ["utils/a.ts", 'import { a } from "../flavors/posix";'],
    ["flavors/url/a.ts", 'import type { A } from "../../arguments/paths";'],
    ["arguments/a.ts", 'export * from "../features/names/lastName";'],
    ["features/names/a.ts", 'const a = await import("../../fns/join");'],
    ["fns/a.ts", 'type A = import("../imports/types").PathType;'],
    ["imports/a.ts", 'import "../entries/posix";'],
    ["imports/a.ts", 'import { join } from "../index";'],
    ["imports/write/a.ts", 'import type { Move } from "../move/model/moves";'],
    ["imports/move/rules/a.ts", 'import "../planMove";'],
    ["imports/a.ts", 'import "./disk/paths";'],
    ["imports/fns/a.ts", 'import "../index";'],
    ["fns/a.ts", 'import { join } from "..";'],
    ["fns/a.ts", 'import { join } from "omnipath-fn";'],
    ["fns/a.ts", 'import "../../scripts/runtimes.mjs";'],
    ["fns/a.ts", 'import { version } from "../../package.json";'],
  ])("reject in %s: %s", (file, code) => expect(upwardImports(file, code)).toHaveLength(1));

  test.each([
    ["fns/a.ts", 'import { join } from "./join";'],
    ["features/names/a.ts", 'import "../places/key"; import "../../utils/dots";'],
    ["entries/global.ts", 'import * as functions from "../index";'],
    ["imports/move/a.ts", 'import "../write/commit"; import "./rules/follow"; import "../types";'],
    ["utils/a.ts", '// import "../fns/join";'],
  ])("allow in %s: %s", (file, code) => expect(upwardImports(file, code)).toEqual([]));

  test.each([
    ["process.cwd()", ["process"]],
    ["(globalThis as Host).location", ["globalThis"]],
    ["const host = { location };", ["location"]],
    ['import { homedir } from "node:os";', ["node:os"]],
    ["const { path: document, location: at } = url; use(document, at, url.process);", []],
  ])("find what %s reads of the host", (code, reads) => expect(hostReads(code)).toEqual(reads));
});
