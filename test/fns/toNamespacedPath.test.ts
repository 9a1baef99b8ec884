import { toNamespacedPath } from "../../src/index";
import { posix, slash, win32 } from "../support/flavors";
import { BAD_TYPE, table } from "../support/table";

table(toNamespacedPath, [
  ["C:/a/../b", win32, "\\\\?\\C:\\b"],
  ["\\\\.\\pipe\\a", win32, "\\\\.\\pipe\\a"],
  ["C:\\a#x", { ...win32, allowFileHash: true }, "\\\\?\\C:\\a#x"],
  ["a\\b", slash, "a/b"],
  ["a\\b", posix, "a\\b"],
  ["https://example.com/a", "https://example.com/a"],
  [null, BAD_TYPE],
]);
