import { isUrl } from "../../src/index";
import { posix } from "../support/flavors";
import { BAD_TYPE, table } from "../support/table";

table(isUrl, [
  ["git+ssh://example.com", true],
  ["C://a", false],
  ["https://example.com", posix, false],
  [new URL("data:,a"), true],
  [{ href: "/a", protocol: null }, true],
  [{ href: "/a" }, false],
  [1, BAD_TYPE],
  ["file:/srv/a.ts", true],
  ["FILE:C:/a", true],
  ["file:notes", { fallback: "posix" }, false],
]);
