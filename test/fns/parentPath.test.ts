import { parentPath } from "../../src/index";
import { posix, slash, url, win32 } from "../support/flavors";
import { BAD_VALUE, table } from "../support/table";

table(parentPath, [
  ["/", posix, "/"],
  ["a", posix, "."],
  ["", posix, ".."],
  ["/a/b?c/d", { ...posix, allowFileQuery: true }, "/a"],
  ["C:\\a", win32, "C:\\"],
  ["C:", win32, "C:.."],
  ["\\\\?\\C:\\a", win32, "\\\\?\\C:\\"],
  ["\\\\?\\C:\\", win32, "\\\\?\\C:\\"],
  ["\\\\nas\\docs", slash, "//nas/docs/"],
  ["https://example.com?a", "https://example.com/"],
  ["s3://bucket", "s3://bucket/"],
  ["s3://bucket/a//b", "s3://bucket/a//"],
  ["file:///c%3A/", "file:///c%3A/"],
  ["file:////nas/docs", "file:////nas/"],
  ["a#b", url, "./"],
  ["..", url, "../../"],
  ["mailto:a", url, BAD_VALUE],
]);
