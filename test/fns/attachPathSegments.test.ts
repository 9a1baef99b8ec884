import { attachPathSegments } from "../../src/index";
import { BAD_TYPE, BAD_VALUE, table } from "../support/table";

table(attachPathSegments, [
  ["/", "a", "/a"],
  ["/a", ["b", "", "c"], { position: "before" }, "/b/c/a"],
  ["c:\\a", "b", { position: "before" }, "C:/b/a"],
  ["/a", "b", { preserveRoot: false }, "a/b"],
  ["a", ".js", { ensureSlash: false }, "a.js"],
  ["./a", "..", { normalize: false }, "./a/.."],
  ["@/a", "b", { position: "before", preserveAlias: "@/*" }, "@/b/a"],
  ["a", "b", { position: "inside" }, BAD_VALUE],
  ["a", [1], BAD_TYPE],
]);
