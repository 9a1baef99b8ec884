import { withQuery } from "../../src/index";
import { posix, win32 } from "../support/flavors";
import { BAD_TYPE, table } from "../support/table";

table(withQuery, [
  ["https://example.com", { a: 1 }, "https://example.com?a=1"],
  ["https://example.com/?a=1&s=%FF~&a=2#c", { a: [3, null, undefined] }, "https://example.com/?a=3&a&s=%FF~#c"],
  ["https://example.com/?a+b=1&%63=2", { "a b": "&", c: undefined }, "https://example.com/?a+b=%26"],
  ["https://example.com/?a=1#c", { a: [] }, "https://example.com/#c"],
  ["https://example.com/?a&&b", { "": null }, "https://example.com/?a&&b&="],
  ["https://example.com/?", {}, "https://example.com/?"],
  ["https://example.com/?a=1", new URLSearchParams("a=2&a=3"), "https://example.com/?a=2&a=3"],
  ["https://example.com/?constructor=1", { a: false }, "https://example.com/?constructor=1&a=false"],
  ["/C#/a.ts", { t: 1 }, posix, "/C?t=1#/a.ts"],
  ["/C#/a.ts", { t: 1 }, { ...posix, allowFileHash: false }, "/C#/a.ts?t=1"],
  ["\\\\?\\C:\\a", { t: 1 }, win32, "\\\\?\\C:\\a?t=1"],
  ["https://example.com", { a: { b: 1 } }, BAD_TYPE],
  ["https://example.com", new Map([["a", 1]]), BAD_TYPE],
  ["https://example.com", "a=1", BAD_TYPE],
]);
