import { removeExt } from "../../src/index";
import { posix } from "../support/flavors";
import { table } from "../support/table";

table(removeExt, [
  ["a.tar.gz", "tar.gz", posix, "a"],
  [".env", "env", posix, ".env"],
  ["a/...ts", "ts", posix, "a/...ts"],
  ["https://example.com/a.js?b.js", "js", "https://example.com/a?b.js"],
]);
