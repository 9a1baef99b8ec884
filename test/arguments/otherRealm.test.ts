import { JSDOM } from "jsdom";
import { describe, expect, test } from "vitest";
import OmniPath from "../../src/entries/omnipath";
import * as library from "../../src/index";
import { BAD_VALUE, outcome } from "../support/table";

// With scripts on, the window is a realm of its own, with its own `Object` too.
const { window } = new JSDOM("", { url: "https://example.com/docs/page.html?a=1#top", runScripts: "outside-only" });

test("jsdom's classes are not Node's", () => {
  expect(new window.URL("https://example.com")).not.toBeInstanceOf(URL);
  expect(new window.URLSearchParams()).not.toBeInstanceOf(URLSearchParams);
  expect(window.eval("({})")).not.toBeInstanceOf(Object);
});

describe("jsdom's URL", () => {
  const url = new window.URL("https://example.com/a/b%20c.txt?k=1#h");
  const file = new window.URL("file:///srv/a%20b.txt");

  test("is read as a URL, in any position", () => {
    expect(library.basename(url)).toBe("b%20c.txt");
    expect(library.parse(url).query).toEqual({ k: "1" });
    expect(library.format(url)).toBe(url.href);
    expect(library.resolve("/elsewhere", url)).toBe(url.href);
    expect(library.resolve("x", { cwd: new window.URL("https://example.com/a/") })).toBe("https://example.com/a/x");
    expect(library.namesBelow(url, new window.URL("https://example.com/a"))).toEqual(["b c.txt"]);
    expect(library.fromUrl(file, { flavor: "posix" })).toBe("/srv/a b.txt");
    expect(library.isInside(file, "/srv", { fallback: "posix" })).toBe(true);
    expect(new OmniPath(url).ext).toBe(".txt");
  });

  test("throws under a file flavor, where its text would be misread", () => {
    expect(outcome(() => library.join(file, "a", { flavor: "posix" }))).toEqual(BAD_VALUE);
  });

  test.each(Object.keys(library))("has the same result as Node's in %s", (name) => {
    const argumentLists = (path) => [[path], [[path, path]], [path, "b"], [path, path], [path, { flavor: "win32" }]];
    const outcomes = (path) => argumentLists(path).map((args) => JSON.stringify(outcome(() => library[name](...args))));
    for (const foreign of [url, file]) expect(outcomes(foreign)).toEqual(outcomes(new URL(foreign.href)));
  });
});

test("jsdom's URLSearchParams is a query", () => {
  const query = new window.URLSearchParams("a=1&a=b c");
  expect(library.format({ protocol: "https", host: "example.com", query })).toBe("https://example.com?a=1&a=b+c");
  expect(library.withParts("https://example.com/?z=0#h", { query })).toBe("https://example.com/?a=1&a=b+c#h");
  expect(library.withQuery("https://example.com/?a=0&z=0", query)).toBe("https://example.com/?a=1&a=b+c&z=0");
});

test("jsdom's location is a path, and a plain object of its realm is options", () => {
  expect(library.resolve(window.location, "next.html")).toBe("https://example.com/docs/next.html");
  expect(library.join("a", "b", window.eval('({ fallback: "win32" })'))).toBe("a\\b");
});
