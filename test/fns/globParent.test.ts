import { globParent } from "../../src/index";
import { BAD_TYPE, table } from "../support/table";

table(globParent, [
  ["*.js", "."],
  ["/*.js", "/"],
  ["", "."],
  ["src/", "src"],
  ["./src/a.ts", "./src"],
  ["src/{a,b/c}/x", "src"],
  ["src/{a}/+(b|c)/x", "src/{a}"],
  ["app/(shop)/*.ts", "app/(shop)"],
  ["@(!)a/[*]/[a[*]/x", "!a/*"],
  ["a/**/../b/*", "a/.."],
  ["\\\\nas\\docs\\*", "//nas/docs/"],
  ["\\\\?\\C:\\a\\*", "//?/C:/a"],
  ["https://example.com/*", "https://example.com/"],
  ["file:///C:/*", "file:///C:/"],
  [1, BAD_TYPE],
]);
