import { expect, test } from "vitest";
import OmniPath from "../../src/entries/omnipath";
import { format, parse, withParts, withQuery } from "../../src/index";
import { posix, url } from "../support/flavors";

const QUERIES = [{ "a b": "c d+e" }, new URLSearchParams({ "a b": "c d+e" })];

test.each([
  ...["mailto:al@example.com", "sms:123", "s3://bucket/a", "vscode://file/a"].map((start) => [start, "%20"]),
  ...["http", "https", "ws", "wss", "ftp", "file"].map((scheme) => [`${scheme}://example.com/`, "+"]),
  ...["", "/a", "//example.com/", "C:/a", "./mailto:a"].map((start) => [start, "+"]),
])("in the query of %j, a new space is %s", (start, space) => {
  for (const query of QUERIES) {
    const fields = { ...parse(start, url), query };
    const results = [
      withQuery(start, query, url),
      withParts(start, { query }, url),
      format(fields),
      OmniPath.format({ ...fields, href: undefined }),
    ];
    expect(new Set(results)).toEqual(new Set([`${start}?a${space}b=c${space}d%2Be`]));
  }
});

test("the scheme may be in capitals, and the other pairs keep their bytes", () => {
  expect(withQuery(" MAILTO:?a=1+2", { b: "3 4" }, url)).toBe("MAILTO:?a=1+2&b=3%204");
  expect(withQuery("HTTP://a/", { b: "3 4" })).toBe("HTTP://a/?b=3+4");
});

test("withParts goes by the new scheme, and keeps a query that is text", () => {
  expect(withParts("https://a/", { protocol: "app", query: { b: "c d" } })).toBe("app://a/?b=c%20d");
  expect(withParts("app://a/", { protocol: "HTTPS:", query: { b: "c d" } })).toBe("https://a/?b=c+d");
  expect(withParts("app://a/", { query: "b=c+d" })).toBe("app://a/?b=c+d");
});

test("a mailto: link needs no flavor on a server, and a named file flavor reads no scheme", () => {
  expect(withQuery("mailto:a", { b: "c d" })).toBe("mailto:a?b=c%20d");
  expect(withParts("mailto:a", { query: { b: "c d" } })).toBe("mailto:a?b=c%20d");
  expect(withQuery("mailto:a", { b: "c d" }, posix)).toBe("mailto:a?b=c+d");
});
