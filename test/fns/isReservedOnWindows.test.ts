import { isReservedOnWindows } from "../../src/index";
import { table } from "../support/table";

table(isReservedOnWindows, [
  ["\\\\?\\C:\\a", false],
  ["\\\\nas\\con\\a", false],
  ["console.log", false],
  ["COM10", false],
  ["lpt²", true],
  ["NUL .tar.gz", true],
  ["a /b", true],
  ["a\tb", true],
  ["file:///C:/a?b", false],
  ["https://example.com/a%3Fb", true],
  ["https://example.com/a:b.txt", true],
  ["https://example.com/C:/a", true],
  ["https://example.com/%5Cnas/con", true],
  ["file:///c%3A/a", false],
  ["file:////con/docs", false],
]);
