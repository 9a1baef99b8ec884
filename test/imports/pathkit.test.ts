import * as pathkit from "@reliverse/pathkit";
import { expect, test } from "vitest";
import { realFiles } from "../../bench/inputs.mjs";
import * as slash from "../../src/entries/slash";
import { getFileImportsExports } from "../../src/imports";

const PATHS = realFiles(300).flatMap((file) => ["", "./", "../", "/", "@/"].map((start) => start + file));

test.each([
  ["stripPathSegments", []],
  ["stripPathSegments", [2, "@"]],
  ["attachPathSegments", [["a", "b"]]],
  ["attachPathSegments", ["a", { position: "before", preserveAlias: "@" }]],
  ["attachPathSegments", ["a", { position: "before", normalize: false, ensureSlash: false, preserveRoot: false }]],
  ["normalizeWindowsPath", []],
])("%s(path, ...%j) gives pathkit's answers", (name, args) => {
  // docs/migrating.md has these two: pathkit doubles a root that it strips below, and takes `./@a` for an alias.
  const paths = PATHS.filter((path) => name !== "stripPathSegments" || !/^(\/|\.\/@)/.test(path));
  expect(paths.map((path) => slash[name](path, ...args))).toEqual(paths.map((path) => pathkit[name](path, ...args)));
});

test.each([
  'import { a, b as c, type D } from "./a.js";',
  "import type A from '../a.d.ts'",
  'import * as a from "https://example.com/a.js"',
  'export { a as b } from "pkg"',
  'export * as a from "/a.jsx"',
  'await import("./a")',
])("%s gives pathkit's record", (code) => {
  expect(getFileImportsExports(code)).toEqual(pathkit.getFileImportsExports(code));
});
