import nodePath from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { comparePaths, isInside, isSame, normalize } from "../../src/index";
import { posix } from "../support/flavors";
import { outcome } from "../support/table";
import { anyPath, anyUrl, concat, forAll, oneOf, soup } from "./arbitraries";

// Few letters, so that many paths are close or equal. `-` and a space sort before `/`.
const close = soup(["a", "A", "-", " ", "é", "É", "/", "/", "/.", "a/.."], 5);
const readable = anyUrl.filter((text) => outcome(() => comparePaths(text, text, { flavor: "url" })) === 0);
const near = concat(oneOf("", "/", "C:/", "file:///", "file:///c%3A/", "https://a/"), close);

test.each([
  [{ flavor: "posix" }, anyPath],
  [{ flavor: "posix", ignoreCase: true, normalizeUnicode: true }, anyPath],
  [{ flavor: "win32" }, anyPath],
  [{ flavor: "slash" }, anyPath],
  [{ flavor: "url" }, readable],
  [{ fallback: "posix" }, readable],
  [{ fallback: "win32" }, readable],
])("comparePaths is a total order with %j", (options, path) => {
  const compare = (a, b) => comparePaths(a, b, options);
  forAll(fc.array(fc.oneof(path, near), { minLength: 3, maxLength: 3 }), (paths) => {
    const [a, b, c] = paths.toSorted(compare);
    expect([compare(a, a), compare(a, b) + compare(b, a), compare(a, c) + compare(c, a)]).toEqual([0, 0, 0]);
    expect(Math.max(compare(a, b), compare(b, c))).toBeLessThanOrEqual(0);
    expect(compare(a, c)).toBe(Math.min(compare(a, b), compare(b, c)));
  });
});

test("comparePaths sorts the lists of names that node:path returns", () => {
  const namesOf = (path) => nodePath.posix.normalize(path).split("/").filter(Boolean);
  forAll(close, close, (left, right) => {
    const [a, b] = [namesOf(`/${left}`), namesOf(`/${right}`)];
    const at = a.findIndex((name, index) => name !== b[index]);
    const expected = at < 0 || at === b.length ? Math.sign(a.length - b.length) : a[at] < b[at] ? -1 : 1;
    return comparePaths(`/${left}`, `/${right}`, posix) === expected;
  });
});

test.each([
  ["posix", "/w/"],
  ["win32", "C:\\w\\"],
  ["slash", "C:/w/"],
  ["url", "https://example.com/w/"],
])("in %s, a folder comes directly before its contents, and equals what isSame accepts", (flavor, start) => {
  const options = { flavor };
  const path = close.map((text) => normalize(start + text, options));
  forAll(fc.array(path, { minLength: 4, maxLength: 4 }), (paths) => {
    const [folder, ...rest] = paths.toSorted((a, b) => comparePaths(a, b, options));
    const kinds = rest.map((other) => (isSame(other, folder, options) ? 0 : isInside(other, folder, options) ? 1 : 2));
    expect(kinds).toEqual(kinds.toSorted());
    expect(comparePaths(folder, rest[0], options) === 0).toBe(kinds[0] === 0);
  });
});
