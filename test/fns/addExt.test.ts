import { addExt } from "../../src/index";
import { posix, url, win32 } from "../support/flavors";
import { BAD_TYPE, BAD_VALUE, table } from "../support/table";

table(addExt, [
  ["a/", "d.ts", posix, "a.d.ts/"],
  ["a.d.ts", ".d.ts", posix, "a.d.ts"],
  ["ats", "ts", posix, "ats.ts"],
  ["a", "", posix, "a"],
  ["C:\\", "ts", win32, "C:\\"],
  ["mailto:dev", "ts", url, "mailto:dev"],
  ["https://example.com/a?b", "js#", BAD_VALUE],
  ["a", undefined, BAD_TYPE],
]);
