import { hasTrailingSep } from "../../src/index";
import { posix, url } from "../support/flavors";
import { table } from "../support/table";

table(hasTrailingSep, [
  ["/", posix, true],
  ["a\\", posix, false],
  ["a\\", url, true],
  ["https://example.com", false],
  ["s3://", false],
  ["data:a/", url, false],
  ["a/?b", { ...posix, allowFileQuery: true }, true],
]);
