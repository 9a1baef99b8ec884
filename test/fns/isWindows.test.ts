import { isWindows } from "../../src/index";
import { slash, win32 } from "../support/flavors";
import { table } from "../support/table";

table(isWindows, [
  ["/a", win32, true],
  ["//nas/docs", slash, true],
  ["a\\b", slash, false],
]);
