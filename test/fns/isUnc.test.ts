import { isUnc } from "../../src/index";
import { posix, slash, win32 } from "../support/flavors";
import { table } from "../support/table";

table(isUnc, [
  ["//nas/docs", win32, true],
  ["\\\\nas", win32, false],
  ["\\\\?\\UNC\\nas", win32, false],
  ["\\\\.\\pipe\\a", slash, false],
  ["//nas/docs", posix, false],
]);
