import { extname } from "../../src/index";
import { posix, slash, win32 } from "../support/flavors";
import { table } from "../support/table";

table(extname, [
  ["a.tar.gz", posix, ".gz"],
  ["..", posix, ""],
  ["...", posix, "."],
  ["v1.2\\a", win32, ""],
  ["C:.env", slash, ""],
  ["https://example.com/a.js/?b.css", ".js"],
  ["https://a.example", ""],
  ["\\\\?\\C:\\a.vue?b.css", { ...win32, allowFileQuery: true }, ".vue"],
]);
