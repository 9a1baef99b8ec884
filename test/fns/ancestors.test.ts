import { ancestors } from "../../src/index";
import { posix, slash, url, win32 } from "../support/flavors";
import { table } from "../support/table";

table(ancestors, [
  ["/", posix, []],
  ["a/b/", posix, ["a", "."]],
  [".", posix, []],
  ["../..", posix, []],
  ["C:a\\b", win32, ["C:a", "C:."]],
  ["\\\\nas\\docs\\a\\b", win32, ["\\\\nas\\docs\\a", "\\\\nas\\docs\\"]],
  ["c:\\a\\b", slash, ["C:/a", "C:/"]],
  ["s3://bucket//a", ["s3://bucket//", "s3://bucket/"]],
  ["file:///C:/a/b", ["file:///C:/a/", "file:///C:/"]],
  ["../a/b?c", url, ["../a/", "../"]],
  ["mailto:a", url, []],
]);
