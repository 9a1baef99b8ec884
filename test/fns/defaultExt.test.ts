import { defaultExt } from "../../src/index";
import { posix } from "../support/flavors";
import { BAD_VALUE, table } from "../support/table";

table(defaultExt, [
  [".env", "local", posix, ".env.local"],
  ["a.min", "js", { ...posix, ignoreExts: ["min"] }, "a.min.js"],
  ["https://example.com/a?b.c", "html", "https://example.com/a.html?b.c"],
  ["a.ts", "/", posix, BAD_VALUE],
]);
