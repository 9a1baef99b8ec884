import { describe, expect, test } from "vitest";
import { getFileImportsExports, normalizeQuotes, rewriteImports } from "../../src/imports";
import { BAD_TYPE, BAD_VALUE, table } from "../support/table";

const sourcesOf = (code, filename) => getFileImportsExports(code, { filename }).flatMap(({ source }) => source ?? []);
const addJs = (code, filename) => rewriteImports(code, (specifier) => `${specifier}.js`, { filename });

describe("finds each form, and nothing in comments, strings or JSX", () => {
  table(sourcesOf, [
    ['import "a"; import b, * as c from "b"; export {} from "c"; export * from "d"', "x.js", ["a", "b", "c", "d"]],
    ['import a = require("a"); export import b = require("b"); import c = a.c', "x.cts", ["a", "b"]],
    ['function f(x: typeof import("a")) { return () => import(`b`, {}) }', "x.ts", ["a", "b"]],
    ['declare module "a" { import b from "b"; export * from "c" }', "x.d.ts", ["b", "c"]],
    ['/* import "a" */ f("import \'b\'", /import("c")/, import(d), require("e"))', "x.js", []],
    ['const a = <p title="import(\'a\')">import "b" {import("c")}</p>', "x.js", ["c"]],
    ['@A({ load: () => import("a") }) class B { constructor(@C() d) {} }', "x.ts", ["a"]],
    ['\ufeff#!/usr/bin/env node\nimport "a"', "x.mjs", ["a"]],
    ['import("a"); return', "x.cjs", ["a"]],
    ['const a = <T>b; import "\\x61"', undefined, ["a"]],
    [`import("a")${" + 1".repeat(2000)}`, "x.js", ["a"]],
  ]);
});

test("a record tells the type of its path and its extensions", () => {
  const specifiers = [
    "#a",
    "@s/p.q",
    "lodash/fp.js",
    "node:fs",
    "..",
    "./a.mjs?raw",
    "../v1.2/a",
    "/a.d.ts",
    "data:text/javascript,",
  ];
  const records = getFileImportsExports(specifiers.map((specifier) => `import "${specifier}"`).join("\n"));
  expect(
    records.map((record) => [record.pathType, record.pathTypeSymbol, record.importExt, record.realFileExt]),
  ).toEqual([
    ["alias", "#", "", ""],
    ["bare", undefined, "", ""],
    ["bare", undefined, ".js", ""],
    ["bare", undefined, "", ""],
    ["relative", undefined, "", ""],
    ["relative", undefined, ".mjs", ".mts"],
    ["relative", undefined, "", ""],
    ["absolute", undefined, ".d.ts", ".d.ts"],
    ["module", undefined, "", ""],
  ]);
});

test("a record names what a statement binds, and where it stands", () => {
  const code =
    '/* 😀 */ import a, { "b c" as d } from "a"; export * from "b"; export const { e, f: [g = 1] } = h; export default 1; export type I = 1';
  const records = getFileImportsExports(code);
  expect(
    records.map(({ specifiers }) => specifiers.map(({ type, name, alias }) => [type, name, alias].join(" ").trim())),
  ).toEqual([["default a", "named b c d"], ["all *"], ["named e", "named g"], ["default default"], ["named I"]]);
  expect(records.map(({ start, end }) => code.slice(start, end))).toEqual(records.map(({ statement }) => statement));
  expect(records.map(({ isTypeOnly }) => isTypeOnly)).toEqual([false, false, false, false, true]);
});

describe("filters", () => {
  const code = 'import "./a"; import "b"; import "./c"; export * from "./d"; export const e = 1';
  const filtered = (options) => getFileImportsExports(code, options).map(({ source }) => source);
  table(filtered, [
    [{ kind: "export" }, ["./d", undefined]],
    [{ pathTypes: ["relative"], limitPerType: 1 }, ["./a", "./d"]],
    [{ kind: "both" }, BAD_VALUE],
    [{ pathTypes: "alias" }, BAD_TYPE],
  ]);
});

// biome-ignore lint/suspicious/noTemplateCurlyInString: it has to be escaped in a template
test.each(["it's", 'a"b', "a\\b", "a\nb\u2028", "`${a}`", "\ud800é"])(
  "%j stays one literal in any quotes",
  (specifier) => {
    const code = rewriteImports("import 'a'; import \"b\"; import(`c`)", () => specifier);
    expect(sourcesOf(code, "x.js").map((source) => source.toWellFormed())).toEqual(
      Array(3).fill(specifier.toWellFormed()),
    );
  },
);

test("a specifier that is left alone keeps its escapes", () => {
  expect(rewriteImports('import "\\x61"; import "\\x62"', (specifier) => (specifier === "a" ? "a" : undefined))).toBe(
    'import "\\x61"; import "\\x62"',
  );
});

test("bad code and a bad answer are refused", () => {
  expect(() => addJs("import 'a'\r\n\rconst = 1", "src/x.ts")).toThrow(/^src\/x\.ts:3: /);
  expect(() => rewriteImports("import 'a'", async () => "b")).toThrow("to be a string or undefined");
});

table(normalizeQuotes, [
  [
    "export * from 'a\"b'; import(`c`); type D = import('it\\'s')",
    'export * from "a\\"b"; import(`c`); type D = import("it\'s")',
  ],
  [null, BAD_TYPE],
]);
