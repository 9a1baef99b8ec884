import fc from "fast-check";
import { braceExpand } from "minimatch";
import { describe, expect, test } from "vitest";
import { escapeGlob, globParent, isGlob, isInside, isSame, matchesGlob } from "../../src/index";
import { outcome } from "../support/table";
import { forAll, oneOf, soup, upTo } from "./arbitraries";

const TOKENS = [..."ab*?[]!^()+@|{},.-#$ %é\"'`", "😀", "\ud800", "**", "1..3", "[:alpha:]", "x".repeat(130)];
const name = soup(TOKENS, 5).filter((text) => !/^\.{0,2}$/.test(text));
const names = fc.array(name, { minLength: 1, maxLength: 3 });

describe.each([
  ["posix", ["", "/"], "/"],
  ["win32", ["", "C:\\", "\\\\nas\\docs\\", "\\\\?\\C:\\"], "\\"],
  ["slash", ["", "/", "C:/"], "/"],
  ["url", ["", "https://example.com/"], "/"],
])("in %s", (flavor, roots, sep) => {
  const options = { flavor };
  const spell = (root, list) =>
    root + list.map((text) => (flavor === "url" ? text.replace(/[?# ]/g, "_") : text)).join(sep);

  test("escapeGlob matches its path and no other, alone and in a list, and throws only for braces", () => {
    forAll(oneOf(...roots), names, names, fc.nat(), oneOf("", ...TOKENS), (root, list, others, at, token) => {
      const path = spell(root, list);
      const pattern = outcome(() => escapeGlob(path, options));
      if (typeof pattern !== "string") return /\{.*(,|\.\.).*\}/s.test(path);
      expect([matchesGlob(path, pattern, options), matchesGlob(path, ["none", pattern], options)]).toEqual([
        true,
        true,
      ]);
      const last = list.at(-1);
      const near = last.slice(0, at % last.length) + token + last.slice((at % last.length) + 1);
      for (const other of [spell(root, others), spell(root, [...list.slice(0, -1), near.replace(/^\.{0,2}$/, "c")])]) {
        expect(matchesGlob(other, pattern, options)).toBe(other === path);
      }
    });
  });

  test("globParent undoes escapeGlob", () => {
    forAll(names, (list) => {
      const folder = outcome(() => escapeGlob(spell("", list), options));
      return (
        typeof folder !== "string" || globParent(`${folder}/*.ts`, options) === spell("", list).replaceAll("\\", "/")
      );
    });
  });
});

test("text that is no glob matches itself alone, and has no braces that expand", () => {
  forAll(names, names, (list, others) => {
    const [text, other] = [list.join("/"), others.join("/")];
    if (isGlob(text)) return;
    expect(braceExpand(text)).toEqual([text]);
    expect([text, other].map((path) => matchesGlob(path, text, { flavor: "posix" }))).toEqual([true, other === text]);
  });
});

test("all that a pattern matches lies in its globParent", () => {
  const options = { flavor: "posix", cwd: "/w/x/y/z" };
  let matches = 0;
  const globs = upTo(4, oneOf("a", "a", "b", "*", "**", "[ab]", "{a,b/a}", "@(a|b)", "..", "[[]"));
  forAll(globs, upTo(4, oneOf("a", "a", "b", "[")), (pattern, list) => {
    const [glob, path] = [pattern.join("/"), list.join("/")];
    if (!matchesGlob(path, glob, options)) return true;
    matches++;
    const folder = globParent(glob);
    // A final `..` names a folder above the one before it.
    return pattern.at(-1) === ".." || isInside(path, folder, options) || isSame(path, folder, options);
  });
  expect(matches).toBeGreaterThan(50);
});
