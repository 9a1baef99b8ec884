import { hasExt } from "../../src/index";
import { win32 } from "../support/flavors";
import { BAD_TYPE, BAD_VALUE, table } from "../support/table";

table(hasExt, [
  ["a.d.ts", [".js", "d.ts"], true],
  ["a.ts", "s", false],
  ["a.ts/", "ts", true],
  ["a.ts", [], false],
  ["a", "", false],
  ["https://example.com", "com", false],
  ["A.JPG", "jpg", win32, false],
  ["a.e\u0301", "\u00e9", { normalizeUnicode: true }, true],
  ["a.ts", ["ts", 1], BAD_TYPE],
  ["a.ts", "/b", BAD_VALUE],
]);
