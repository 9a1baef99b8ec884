import { basename } from "../../src/index";
import { posix, slash, win32 } from "../support/flavors";
import { BAD_TYPE, table } from "../support/table";

table(basename, [
  ["/lib/a.js/", posix, "a.js"],
  ["/lib/a.js", ".js", posix, "a"],
  ["/lib/a.js", undefined, posix, "a.js"],
  ["/lib/.js", ".js", posix, ".js"],
  ["C:a.js", win32, "a.js"],
  ["lib\\a.js", posix, "lib\\a.js"],
  ["lib\\a.js", ".js", slash, "a"],
  ["https://example.com/a%20b.js#/c", "a%20b.js"],
  ["https://example.com/a", 1, ["the array that map passes"], "a"],
  ["/a.js#/c", { ...posix, allowFileHash: true }, "a.js"],
  ["/a.js", true, BAD_TYPE],
]);
