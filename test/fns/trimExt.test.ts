import { trimExt } from "../../src/index";
import { posix, win32 } from "../support/flavors";
import { BAD_TYPE, BAD_VALUE, table } from "../support/table";

table(trimExt, [
  ["v1.2\\a.markdown", win32, "v1.2\\a"],
  ["a.markdown", { ...posix, maxSize: 8 }, "a.markdown"],
  ["a.d.ts", { ...posix, ignoreExts: ["d.ts"] }, "a.d.ts"],
  ["https://example.com", "https://example.com"],
  ["a.b", { ignoreExts: "b" }, BAD_TYPE],
  ["a.b", { maxSize: -1 }, BAD_VALUE],
]);
