import { stripPathSegments } from "../../src/index";
import { BAD_TYPE, BAD_VALUE, table } from "../support/table";

table(stripPathSegments, [
  ["/a/b/c", 2, "/c"],
  ["c:\\a\\b", 1, "C:/b"],
  ["../../a/b", 1, "../../b"],
  ["a", 5, "."],
  ["a\\b", 0, "a\\b"],
  ["a/b", 1.5, BAD_VALUE],
  ["a/b", "1", BAD_TYPE],
]);
