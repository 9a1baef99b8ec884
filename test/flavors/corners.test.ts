import { describe } from "vitest";
import * as posix from "../../src/entries/posix";
import * as win32 from "../../src/entries/win32";
import { table } from "../support/table";

// The four corners where Node contradicts itself. docs/flavors.md shows Node's answers.

describe("device names are ordinary names", () => {
  table(win32.normalize, [
    ["auxx", "auxx"],
    ["nul:a", "nul:a"],
    ["CON:", ".\\CON:"],
  ]);
  table(win32.join, [["C:\\a", "PRN:", "..", "b", "C:\\a\\b"]]);
});

describe("parse agrees with extname", () => {
  table(posix.parse, [["/../", { root: "/", dir: "/", base: "..", ext: "", name: ".." }]]);
});

describe("a suffix that does not match leaves the plain base name", () => {
  table(posix.basename, [
    ["b//", "ab", "b"],
    ["///", "a", ""],
  ]);
  table(win32.basename, [["b\\", "ab", "b"]]);
});

describe("relative returns a relative path under one root, and the target under two", () => {
  table(win32.relative, [
    ["\\\\nas\\a\\x", "\\\\nas\\b", "\\\\nas\\b\\"],
    ["\\\\nas\\a", "C:\\nas", "C:\\nas"],
    ["\\ab", "\\abc", "..\\abc"],
    ["\\a\\b", "\\", "..\\.."],
  ]);
});
