import { namesBelow } from "../../src/index";
import { posix, url, win32 } from "../support/flavors";
import { table } from "../support/table";

table(namesBelow, [
  ["/a/b", "/a/b/", posix, []],
  ["/a/b", "/", posix, ["a", "b"]],
  ["/a", "/a/b", posix, undefined],
  ["b/c", ".", { ...posix, cwd: "/a" }, ["b", "c"]],
  ["/A/İ/B", "/a/i̇", { ...posix, ignoreCase: true }, ["B"]],
  ["\\\\?\\c:\\Site\\Img", "C:/site", win32, ["Img"]],
  ["/static/%2e%2e/x", "/static", url, undefined],
  ["/a%2F..%2Fb/é%2525", "/", { ...url, cwd: "/" }, ["a/../b", "é%25"]],
  ["file:///srv/a%2520", "/srv", { fallback: "posix" }, ["a%20"]],
  ["s3://bucket/a//", "s3://bucket/a", [""]],
]);
