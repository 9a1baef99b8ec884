import { withoutTrailingSep } from "../../src/index";
import { posix, url, win32 } from "../support/flavors";
import { table } from "../support/table";

table(withoutTrailingSep, [
  ["//", posix, "/"],
  ["/a//", posix, "/a"],
  ["C:\\\\", win32, "C:\\"],
  ["\\\\nas\\docs\\", win32, "\\\\nas\\docs\\"],
  ["/?a", url, "/?a"],
  ["file:///", "file:///"],
  ["file:///C:/", "file:///C:/"],
  ["file:////nas/", "file:////nas"],
  ["s3://bucket/a/", "s3://bucket/a"],
  ["s3://bucket/a//", "s3://bucket/a//"],
  ["https://example.com/a /", "https://example.com/a%20"],
]);
