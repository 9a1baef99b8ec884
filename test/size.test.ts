import { expect, test } from "vitest";
import { BUDGETS, bundle, sizeOf } from "../bench/sizes.mjs";

test.each(BUDGETS)("{ %s } from %s is at most %i bytes, minified and gzipped", (names, entry, budget) => {
  expect(sizeOf(names, entry)).toBeLessThanOrEqual(budget);
});

test("/posix is no larger than pathe", () => {
  expect(sizeOf("join, dirname", "omnipath-fn/posix")).toBeLessThanOrEqual(sizeOf("join, dirname", "pathe"));
});

test.each(["", "/posix", "/win32", "/slash", "/url", "/join"])(
  'a bare import "omnipath-fn%s" bundles to nothing',
  (entry) => {
    expect(bundle(`import "omnipath-fn${entry}";`)).toBe("");
  },
);

test("only matchesGlob pays for the matcher, and brings its licence", async () => {
  const others = Object.keys(await import("omnipath-fn")).filter((name) => name !== "matchesGlob");
  expect(bundle(`export { ${others} } from "omnipath-fn";`)).not.toMatch(/globstar/i);
  expect(bundle('export { matchesGlob } from "omnipath-fn";')).toMatch(/globstar[\s\S]*Blue Oak/i);
});
