import { resolveAlias } from "../../src/index";
import { BAD_TYPE, table } from "../support/table";

table(resolveAlias, [
  ["~\\a", { "~": "/src" }, "/src/a"],
  ["~a", { "~": "/src" }, "~a"],
  ["@/ui/a", { "@/*": "src/*", "@/ui/*": "kit/*/index.ts" }, "kit/a/index.ts"],
  ["a.css", { "*.css": "styles/*.scss" }, "styles/a.scss"],
  ["@/$&", { "@/*": "src/*" }, "src/$&"],
  ["cdn/a.js", { cdn: "https://example.com/v1" }, "https://example.com/v1/a.js"],
  ["constructor", {}, "constructor"],
  [undefined, {}, BAD_TYPE],
  ["../a", { "*": "types/*" }, "../a"],
  [".a", { "*": "types/*" }, "types/.a"],
]);
