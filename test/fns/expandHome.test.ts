import { expandHome } from "../../src/index";
import { posix, slash } from "../support/flavors";
import { BAD_TYPE, BAD_VALUE, table } from "../support/table";

table(expandHome, [
  ["~", "/home/a$&b", posix, "/home/a$&b"],
  ["~/a/", "/", posix, "/a/"],
  ["a/~", "/h", posix, "a/~"],
  ["~\\a", "/h", posix, "~\\a"],
  ["~\\a", "c:\\h", slash, "C:/h/a"],
  ["~?a/b", "/h", { ...posix, allowFileQuery: true }, "/h?a/b"],
  ["~/a?b", new URL("file:///h"), "file:///h/a?b"],
  ["https://example.com/~", "/h", "https://example.com/~"],
  ["~/a", "", posix, BAD_VALUE],
  ["~/a", undefined, BAD_TYPE],
]);
