import { isInside } from "../src/index";
import { posix, slash, win32 } from "./support/flavors";
import { table } from "./support/table";

table(isInside, [
  ["a/b", "/srv/a/", { ...posix, cwd: "/srv" }, true],
  ["/a/..b", "/a", posix, true],
  ["/a/", "/a", posix, false],
  ["\\\\?\\UNC\\NAS\\docs\\a", "//nas/docs", win32, true],
  ["\\\\nas\\docs2\\a", "\\\\nas\\docs", win32, false],
  ["C:/A/b", "c:/a", slash, true],
  ["/A/b", "/a", slash, false],
  ["https://example.com/a/.b/../../c", "https://example.com/a", false],
  ["http://example.com/a/b", "https://example.com/a", false],
  ["s3://bucket/a/b", "s3://bucket/a//", false],
  ["/srv/a", "file:///srv", { cwd: "/" }, true],
]);
