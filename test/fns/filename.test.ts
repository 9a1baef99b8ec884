import { filename } from "../../src/index";
import { posix, win32 } from "../support/flavors";
import { table } from "../support/table";

table(filename, [
  ["/a/b.c.d/", posix, "b.c"],
  ["a\\.env", win32, ".env"],
  ["/", posix, ""],
  ["https://example.com/a.b#c.d", "a"],
]);
