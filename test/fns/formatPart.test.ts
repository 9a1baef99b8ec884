import { formatPart } from "../../src/index";
import { posix, slash, win32 } from "../support/flavors";
import { BAD_VALUE, table } from "../support/table";

table(formatPart, [
  ["https://u:p@example.com:8/a/b.c/?d#e", "auth", "https://u:p"],
  ["https://u:p@example.com:8/a/b.c/?d#e", "root", "https://u:p@example.com:8/"],
  ["https://u:p@example.com:8/a/b.c/?d#e", "ext", "https://u:p@example.com:8/a/b.c"],
  ["https://u:p@example.com:8/a/b.c/?d#e", "pathname", "https://u:p@example.com:8/a/b.c/"],
  ["https://u:p@example.com:8/a/b.c/?d#e", "query", "https://u:p@example.com:8/a/b.c/?d"],
  ["\\\\?\\UNC\\UNC\\docs", "hostname", win32, "\\\\?\\UNC\\UNC"],
  ["c:\\a\\a.b", "name", slash, "C:/a/a"],
  ["/a", "host", posix, ""],
  ["/a", "toString", posix, BAD_VALUE],
]);
