import { toSpecifier } from "../../src/index";
import { BAD_VALUE, table } from "../support/table";

table(toSpecifier, [
  ["/a/b.ts", "/a/..c.ts", "./..c.ts"],
  ["/a/b/c.ts", "/a", "../"],
  ["/a/b.ts", "/a", "./"],
  ["C:\\a.ts", "D:\\b.ts", BAD_VALUE],
]);
