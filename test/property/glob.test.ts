import nodePath from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import * as posix from "../../src/entries/posix";
import * as win32 from "../../src/entries/win32";
import { matchesGlob } from "../../src/index";
import { concat, forAll, oneOf } from "./arbitraries";

const sequence = (names, separators) =>
  fc
    .array(fc.tuple(oneOf(...separators), oneOf(...names)), { minLength: 1, maxLength: 4 })
    .map((pairs) => pairs.flat().slice(1).join(""));

// Lower case only: on macOS and Windows, Node's wildcards ignore case whatever the flavor.
const NAMES = ["a", "b", "ab", "a.js", "b.ts", ".a", "é", "#a", "!a", "1"];
const GLOBS = [
  "*",
  "*",
  "**",
  "**",
  "?",
  "*.js",
  "*.{js,ts}",
  "{a,b}",
  "[ab]",
  "[!a]",
  "@(a|b)",
  "+(a|b)",
  "!(a)",
  "a*",
  ".*",
  "{1..3}",
];

test.each([
  ["posix", ["", "", "/"], ["/", "/", "/", "//"]],
  ["win32", ["", "", "\\", "c:\\"], ["/", "\\", "\\"]],
])("matchesGlob agrees with node:path's in %s", (flavor, roots, separators) => {
  let matches = 0;
  const path = concat(sequence([...NAMES, "a", "b"], separators), oneOf("", "", "", "/"));
  const pattern = concat(sequence([...NAMES, ...GLOBS], ["/", "/", "\\"]), oneOf("", "", "", "/"));
  forAll(oneOf(...roots), path, pattern, (root, text, glob) => {
    // Node's older minimatch lets `!(a)` match the empty name at a slash. A row of docs/migrating.md pins that.
    fc.pre(!glob.includes("!(") || !text.endsWith("/"));
    const expected = nodePath[flavor].matchesGlob(root + text, root + glob);
    if (expected) matches++;
    return matchesGlob(root + text, root + glob, { flavor }) === expected;
  });
  expect(matches).toBeGreaterThan(50);
});

test.each([
  ["posix", posix],
  ["win32", win32],
])("in %s, the root ignores a leading ./ and the flavor entry keeps Node's answer", (flavor, entry) => {
  const start = oneOf("", "./", "././");
  forAll(
    start,
    sequence(["a", "b", "a.js"], ["/"]),
    start,
    sequence(["a", "*", "**"], ["/"]),
    (left, path, right, glob) => {
      expect(matchesGlob(left + path, right + glob, { flavor })).toBe(nodePath[flavor].matchesGlob(path, glob));
      expect(entry.matchesGlob(left + path, right + glob)).toBe(
        nodePath[flavor].matchesGlob(left + path, right + glob),
      );
    },
  );
});
