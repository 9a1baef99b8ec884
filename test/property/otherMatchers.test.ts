import fc from "fast-check";
import fastGlob from "fast-glob";
import picomatch from "picomatch";
import { globSync } from "tinyglobby";
import { expect, test } from "vitest";
import { escapeGlob } from "../../src/index";
import { posix } from "../support/flavors";
import { folderWith } from "../support/folder";
import { outcome } from "../support/table";
import { forAll, soup } from "./arbitraries";

// Users pass the result of `escapeGlob` to these libraries.

const name = soup([..."ab*?[]!^()+@|{},.-#$ é\"'`&", "..", "[a]"], 6).filter(
  (text) => !/^\.{0,2}$/.test(text) && typeof outcome(() => escapeGlob(text, posix)) === "string",
);

test("picomatch matches the escaped name and no other", () => {
  forAll(name, name, (text, other) => {
    const isMatch = picomatch(`${escapeGlob(text, posix)}/*.ts`);
    expect([isMatch(`${text}/a.ts`), isMatch(`${other}/a.ts`)]).toEqual([true, other === text]);
  });
});

const ROUTES = ["(..)(..)x", "a|b", "{-$locale}", "[[...slug]]", "(shop)", "[id]+page", "!draft", "O'Neil", "@modal"];

// Windows forbids several of these characters in names.
test.skipIf(process.platform === "win32").each([
  ["fast-glob", fastGlob.sync],
  ["tinyglobby", globSync],
])("%s finds the files in the escaped folder and no others", (_, glob) => {
  // tinyglobby throws on a pattern that starts with four dots, which it reads as two parent folders.
  const samples = fc.sample(name, { numRuns: 200, seed: 1 }).filter((text) => !text.startsWith("...."));
  const names = [...new Set([...ROUTES, ...samples])];
  const cwd = folderWith(Object.fromEntries(names.map((text) => [`${text}/a.ts`, ""])));
  const isFound = (text) =>
    ["*.ts", "*.{js,ts}"].every(
      (files) => `${glob(`${escapeGlob(text, posix)}/${files}`, { cwd })}` === `${text}/a.ts`,
    );
  expect(names.filter((text) => !isFound(text))).toEqual([]);
});
