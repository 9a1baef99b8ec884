import { expect, test } from "vitest";
import {
  ancestors,
  decodePath,
  encodePath,
  hasOrigin,
  join,
  namesBelow,
  normalize,
  relative,
  resolve,
  resolveLink,
  segments,
  withBase,
  withoutBase,
} from "../src/index";

// The benchmark measures that the cost is linear. These show that nothing overflows on the way.
const COUNT = 200_000;

test.each(["posix", "win32", "slash", "url"])("%s handles a path of a megabyte", (flavor) => {
  const options = { flavor, cwd: "/" };
  expect(normalize(`${"a/../".repeat(COUNT)}b`, options)).toBe("b");
  expect(join("a/".repeat(COUNT), "../".repeat(COUNT), "b", options)).toBe("b");
  expect(relative("a/".repeat(COUNT), "b", options)).toHaveLength(3 * COUNT + 1);
  expect(ancestors("a/".repeat(COUNT), options)).toHaveLength(COUNT);
  expect(namesBelow("a/".repeat(COUNT), "/", options)).toHaveLength(COUNT);
  expect(segments("a/".repeat(COUNT), options)).toHaveLength(COUNT);
});

test("a URL resolves through fifty thousand parts", () => {
  const parts = Array(50_000).fill("a b/");
  expect(resolve("https://example.com/", ...parts)).toBe(`https://example.com/${"a%20b/".repeat(parts.length)}`);
});

test("the functions for web addresses handle a megabyte", () => {
  const folder = "/a b".repeat(COUNT);
  expect(resolveLink(`${folder}/`, `${"../".repeat(COUNT)}c`)).toBe("/c");
  expect(withoutBase(withBase("c", encodePath(folder)), folder)).toBe("/c");
  expect(decodePath(encodePath(folder))).toBe(folder);
  expect(hasOrigin(`${"a\t".repeat(COUNT)}:`)).toBe(true);
});
