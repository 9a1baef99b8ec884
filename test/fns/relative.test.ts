import { relative } from "../../src/index";
import { posix, slash, url, win32 } from "../support/flavors";
import { table } from "../support/table";

table(relative, [
  ["/a/b", "/a/b/", posix, ""],
  ["/a/b", "/", posix, "../.."],
  ["a", "b", { ...posix, cwd: "/srv" }, "../b"],
  ["C:\\İ\\a", "c:\\i̇\\b", win32, "..\\b"],
  ["\\\\?\\C:\\a", "\\\\?\\D:\\a", win32, "\\\\?\\D:\\a"],
  ["/a", "/a/c:d", slash, "./c:d"],
  ["/a", "C:/a", slash, "C:/a"],
  ["https://example.com/a", "https://example.com/a#x", "#x"],
  ["https://example.com/a?k", "https://example.com/a", "a"],
  ["https://example.com/a/", "https://example.com/a//b", ".//b"],
  ["https://example.com/a", "http://example.com/a", "http://example.com/a"],
  ["file:///C:/a", "file:///D:/a", "file:///D:/a"],
  ["s3://bucket", "s3://bucket/a", "a"],
  ["urn:a", "urn:b", url, "urn:b"],
  ["/a?k", "/a", { ...posix, allowFileQuery: true }, "."],
  ["/a", "/a/b#x", { ...posix, allowFileHash: true }, "b#x"],
]);
