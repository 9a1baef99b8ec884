import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { realFiles } from "../../bench/inputs.mjs";
import { findLiterals } from "../../src/imports/source/literals";
import { parseSource } from "../../src/imports/source/parser";
import { findStatements } from "../../src/imports/source/statements";
import { PROJECT } from "../support/folder";

/** The quick way to find specifiers must find what the syntax tree holds. Returns how many those are. */
function expectSameAsTree(code, file) {
  const spans = (literals) => literals.map(({ start, end, value }) => [start, end, value]);
  const parsed = parseSource(code, file);
  const inTree = findStatements(parsed, code).flatMap(({ source }) => source ?? []);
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
])("%s", (code) => {
  expect(expectSameAsTree(code, "x.ts")).toBeGreaterThan(0);
});

test("real files", () => {
  const files = realFiles(3000).filter((file) => /^(rxjs|vitest|@types|fast-check|@vitest)\/.*\.m?[jt]s$/.test(file));
  const counts = files.map((file) => expectSameAsTree(readFileSync(`${PROJECT}/node_modules/${file}`, "utf8"), file));
  expect(counts.reduce((sum, count) => sum + count)).toBeGreaterThan(500);
});
