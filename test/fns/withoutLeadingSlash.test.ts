import { withoutLeadingSlash } from "../../src/index";
import { BAD_TYPE, table } from "../support/table";

table(withoutLeadingSlash, [
  ["/./a//b/?c#d", "./a//b/?c#d"],
  ["a", "a"],
  ["/", ""],
  ["/?a:b", "?a:b"],
  [" \\a", "a"],
  ["/java\tscript:a", "./javascript:a"],
  ["/c:/a", "./c:/a"],
  ["/ //other.example", "./ //other.example"],
  ["/\\cdn.example.com", "/\\cdn.example.com"],
  [new URL("https://example.com/a"), "https://example.com/a"],
  [undefined, BAD_TYPE],
]);
