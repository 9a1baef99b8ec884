import { namesOf } from "../../src/index";
import { posix, slash, url, win32 } from "../support/flavors";
import { table } from "../support/table";

table(namesOf, [
  ["/a/x/../b%20c/", posix, ["a", "b%20c"]],
  ["", posix, []],
  ["./c:/a", slash, ["c:", "a"]],
  ["\\\\?\\UNC\\nas\\docs\\a", win32, ["a"]],
  ["https://example.com", []],
  ["https://example.com/a%2Fb//100%?c/d", ["a/b", "100%"]],
  ["s3://bucket/a//b/", ["a", "", "b"]],
  ["file:////nas/docs", ["docs"]],
  ["data:text/plain,a", url, []],
]);
