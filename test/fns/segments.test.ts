import { segments } from "../../src/index";
import { posix, slash, url, win32 } from "../support/flavors";
import { table } from "../support/table";

table(segments, [
  ["", posix, []],
  ["a\\b/c", posix, ["a\\b", "c"]],
  ["C:a/b", win32, ["C:", "a", "b"]],
  ["\\\\?\\UNC\\nas\\docs\\a", win32, ["\\\\?\\UNC\\nas\\docs\\", "a"]],
  ["c:\\a", slash, ["C:/", "a"]],
  ["../%2e/a%20b#c", url, ["..", "a%20b"]],
  ["data:text/plain,a", url, ["data:text/plain,a"]],
  ["file:////nas/docs", ["file:////nas/", "docs"]],
]);
