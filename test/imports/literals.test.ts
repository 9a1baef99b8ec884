import { readFileSync } from "node:fs";
import { Visitor } from "oxc-parser";
import { expect, test } from "vitest";
import { realFiles } from "../../bench/inputs.mjs";
import { parseSource } from "../../src/imports/scan/parser";
import { findLiterals, statementOf } from "../../src/imports/scan/statements";
import { PROJECT } from "../support/folder";

const TYPES = [
  ...["ImportDeclaration", "ExportAllDeclaration", "ExportNamedDeclaration"],
  ...["ImportExpression", "TSImportType", "TSImportEqualsDeclaration"],
];

/** The walk skips nodes by their text, yet must find what a visit to every node does. Returns how many those are. */
function expectSameAsTree(code, file) {
  const spans = (literals) => literals.map(({ start, end, value }) => [start, end, value]).sort(([a], [b]) => a - b);
  const parsed = parseSource(code, file);
  const inTree = [];
  const collect = (node) => inTree.push(...[statementOf(node)?.source ?? []].flat());
  new Visitor(Object.fromEntries(TYPES.map((type) => [type, collect]))).visit(parsed.program);
  expect(spans(findLiterals(parsed, code)), file).toEqual(spans(inTree));
  return inTree.length;
}

test.each([
  '/* é😀 import */ import { a } from "\\x61"; export { a }; export { b, c } from "b"',
  'export {} from "a"',
  'export type * as A from "a"; export * from "a"; import {} from "a"',
  'export import a = require("a")',
  'export default class extends (await import("a")).B {}',
  'declare module "a" { export * from "b"; import "c" }',
  'export type A = import("a").B',
  '@A(import("a")) export class B { constructor(@C(import("c")) private d: import("d").D, @E(import("e")) f) {} }',
  'class A { @B(import("b")) c(@D(import("d")) e = 1, ...f: import("f").F) {} }',
])("%s", (code) => {
  expect(expectSameAsTree(code, "x.ts")).toBeGreaterThan(0);
});

test("real files", () => {
  const files = realFiles(3000).filter((file) => /^(rxjs|vitest|@types|fast-check|@vitest)\/.*\.m?[jt]s$/.test(file));
  const counts = files.map((file) => expectSameAsTree(readFileSync(`${PROJECT}/node_modules/${file}`, "utf8"), file));
  expect(counts.reduce((sum, count) => sum + count)).toBeGreaterThan(500);
});
