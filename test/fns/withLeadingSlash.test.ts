import { withLeadingSlash } from "../../src/index";
import { BAD_TYPE, table } from "../support/table";

table(withLeadingSlash, [
  ["./a//b/?c#d", "/./a//b/?c#d"],
  ["/a", "/a"],
  ["", "/"],
  ["#a", "/#a"],
  [" \t/a\n", "/a"],
  ["\\other.example\\a", "/other.example\\a"],
  ["//cdn.example.com", "//cdn.example.com"],
  ["c:/a", "c:/a"],
  [new URL("https://example.com"), "https://example.com/"],
  [undefined, BAD_TYPE],
]);
