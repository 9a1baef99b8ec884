import { dirname } from "../../src/index";
import { posix, slash, win32 } from "../support/flavors";
import { table } from "../support/table";

table(dirname, [
  ["/usr/lib/", posix, "/usr"],
  ["//lib", posix, "//"],
  ["lib", posix, "."],
  ["C:\\lib", win32, "C:\\"],
  ["C:lib", win32, "C:"],
  ["\\\\nas\\docs", win32, "\\\\nas\\docs"],
  ["e:\\lib\\a", slash, "E:/lib"],
  ["https://example.com/lib/a?x=/y", "/lib"],
  ["https://example.com", "/"],
  [new URL("https://example.com/lib/a"), "/lib"],
  ["/lib/a?x=/y", { ...posix, allowFileQuery: true }, "/lib"],
  ["/lib/a?x=/y", posix, "/lib/a?x="],
]);
