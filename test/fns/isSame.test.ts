import { isSame } from "../../src/index";
import { url, win32 } from "../support/flavors";
import { BAD_TYPE, table } from "../support/table";

table(isSame, [
  ["\\\\?\\C:\\", "c:/", win32, true],
  ["https://u@example.com:443/%7Ea/?b#c", "https://example.com/~a", true],
  ["file:///c%3A/a", "file:///C:/a", true],
  ["https://example.com/a%2Fb", "https://example.com/a/b", false],
  ["urn:a", "urn:b", url, false],
  ["/a", undefined, BAD_TYPE],
]);
