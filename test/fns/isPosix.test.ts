import { isPosix } from "../../src/index";
import { posix, slash, win32 } from "../support/flavors";
import { table } from "../support/table";

table(isPosix, [
  ["C:\\a", posix, true],
  ["/a", slash, true],
  ["/a", win32, false],
  ["https://example.com", false],
]);
