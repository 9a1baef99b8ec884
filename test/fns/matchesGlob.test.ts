import { matchesGlob } from "../../src/index";
import { posix, slash, win32 } from "../support/flavors";
import { BAD_TYPE, BAD_VALUE, table } from "../support/table";

table(matchesGlob, [
  ["a/b/c.ts", "a/**/*.ts", posix, true],
  ["a\\b.ts", "a/*.ts", posix, false],
  ["a\\b.ts", "a/*.ts", slash, true],
  ["A.TS", "a.ts", win32, false],
  ["A.TS", "a.ts", { ...posix, ignoreCase: true }, true],
  ["a.ts?raw", "*.ts", { ...posix, allowFileQuery: true }, true],
  ["a", [], posix, false],
  ["a", "!b", posix, false],
  ["10000", "{1..10000}", posix, true],
  ["a", "{1..10001}", BAD_VALUE],
  ["a", ["a", "{,}".repeat(20000)], BAD_VALUE],
  ["a", "a".repeat(65537), BAD_VALUE],
  ["a", "a".repeat(60000) + "{a,b}".repeat(10), BAD_VALUE],
  ["a", `${"{".repeat(30000)}a,b${"}".repeat(30000)}`, BAD_VALUE],
  ["a", /a/, BAD_TYPE],
  ["src/main.js", ["src/**/*.js", "!src/main.js"], false],
  ["src/a.js", ["src/**/*.js", "!src/main.js"], true],
  ["a.js", ["*", "!*.js", "a.*"], true],
  ["b", ["a", "!c"], false],
  ["!a", "!a", true],
  ["!a", ["!a"], true],
  ["b", ["x", "!(a)"], true],
]);
