import { isAbsolute } from "../../src/index";
import { posix, slash, url, win32 } from "../support/flavors";
import { table } from "../support/table";

table(isAbsolute, [
  ["/", posix, true],
  ["\\a", posix, false],
  ["\\a", win32, true],
  ["C:", win32, false],
  ["c:/", slash, true],
  ["//example.com", url, true],
  ["mailto:dev@example.com", url, true],
  ["C:/a", url, false],
  ["?a", url, false],
]);
