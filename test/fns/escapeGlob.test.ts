import { escapeGlob } from "../../src/index";
import { posix, win32 } from "../support/flavors";
import { BAD_VALUE, table } from "../support/table";

table(escapeGlob, [
  ["a*?/+(b)/{c}", posix, "a[*][?]/+[(]b[)]/[{]c[}]"],
  ["!a/!b", posix, "@(!)a/!b"],
  ["\\\\?\\C:\\x (1)", win32, "//?/C:/x [(]1[)]"],
  ["https://example.com/[a]?b", "/[[]a]"],
  ["a\\b", posix, BAD_VALUE],
  ["{1..3}", BAD_VALUE],
  ["{a/b,c}", BAD_VALUE],
  ["*".repeat(30_000), BAD_VALUE],
  ["a|b/(c)++/+page/O'Neil", posix, "a[|]b/[(]c[)][+][+]/+page/O[']Neil"],
]);
