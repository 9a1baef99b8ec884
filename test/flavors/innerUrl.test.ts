import { expect, test } from "vitest";
import OmniPath from "../../src/entries/omnipath";
import * as urlEntry from "../../src/entries/url";
import * as root from "../../src/index";
import { posix, url } from "../support/flavors";
import { table } from "../support/table";

// A URL inside the path of a URL keeps its slashes.

const PROXY = "https://proxy.example/fetch";
const INNER = `${PROXY}/https://example.com`;

for (const join of [urlEntry.join, OmniPath.url.join, (...parts) => root.join(...parts, url)]) {
  table(join, [
    [PROXY, "https://example.com/a", `${INNER}/a`],
    [PROXY, "https:", "//example.com", INNER],
    [PROXY, "https://", "example.com", INNER],
    [PROXY, "file:///a//b", `${PROXY}/file:///a/b`],
    [`${INNER}/a`, "../b", `${INNER}/b`],
    [INNER, "../../b", `${PROXY}/b`],
    [".", "https://example.com", "./https://example.com"],
    ["a", "..", "https://example.com", "./https://example.com"],
  ]);
}

table(urlEntry.normalize, [
  [`${PROXY}//git+ssh://a//b/HTTP://c`, `${PROXY}/git+ssh://a/b/HTTP://c`],
  [`${PROXY}/c://a/1b://c/d_e://f`, `${PROXY}/c:/a/1b:/c/d_e:/f`],
  ["//proxy.example/./https://example.com", "//proxy.example/https://example.com"],
  ["file:///cache//https://example.com", "file:///cache/https://example.com"],
]);

table(root.normalize, [["/fetch/https://example.com", posix, "/fetch/https:/example.com"]]);
table(root.joinInside, [[INNER, "a/http://b", `${INNER}/a/http://b`]]);
table(root.ancestors, [
  [`${INNER}/a`, [`${INNER}/`, `${PROXY}/https://`, `${PROXY}/`, "https://proxy.example/"]],
  ["./https://example.com", url, ["./https://", "./"]],
]);
table(root.commonPath, [
  [[`${INNER}/a/b`, `${INNER}/a/c`], `${INNER}/a`],
  [[INNER, `${PROXY}/https://other.example`], `${PROXY}/https:`],
  [["./https://a/b", "./https://a/c"], url, "./https://a"],
]);
table(root.namesBelow, [[`${INNER}/a`, PROXY, ["https:", "example.com", "a"]]]);

test.each([PROXY, "file:///home/al"])("a URL below the home folder %s keeps its slashes both ways", (home) => {
  expect(root.collapseHome(`${home}/https://example.com/a`, home)).toBe("~/https://example.com/a");
  expect(root.expandHome("~/https://example.com/a", home)).toBe(`${home}/https://example.com/a`);
});

test("a URL behind an alias keeps its slashes both ways", () => {
  expect(root.resolveAlias("proxy/https://example.com", { proxy: PROXY })).toBe(INNER);
  expect(root.reverseResolveAlias(INNER, { proxy: PROXY })).toEqual(["proxy/https://example.com"]);
});
