import { readdirSync, writeFileSync } from "node:fs";
import nodePath from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { isReservedOnWindows, joinNames, namesBelow, namesOf, toSafeName } from "../../src/index";
import { folderWith } from "../support/folder";
import { outcome } from "../support/table";
import { absoluteUrl, anyName, forAll, isMisreadByNode, oneOf, PAGE, plainPath, reference, upTo } from "./arbitraries";

const FLAVORS = ["posix", "win32", "slash", "url"];

function depthByNode(node, cwd, base, path) {
  const route = node.relative(node.resolve(cwd, base), node.resolve(cwd, path));
  return route ? route.split(node.sep) : [];
}

/** Of a web URL, `new URL` must see the base's origin, query and names, then the names. */
function checkWithUrl(base, joined, names) {
  if (!/^https:\/\/example\.com\/|^\/[^\\/]/.test(base) || /[\t\n]/.test(base)) return;
  // An escape keeps Node 20 from overlooking dot segments.
  const [outer, inner] = [base, joined].map(
    (text) => new URL(text.replace(/(?<=\/)\.(?=\.?([/?#]| *$))/g, "%2e"), PAGE),
  );
  const pieces = (url) => url.pathname.split("/").filter(Boolean);
  expect([inner.origin, inner.search, inner.hash]).toEqual([outer.origin, outer.search, outer.hash]);
  expect(pieces(inner).slice(0, -names.length)).toEqual(pieces(outer));
  expect(pieces(inner).slice(-names.length).map(decodeURIComponent)).toEqual(names);
}

// A browser takes the drive that starts a reference for a scheme, and `file:a` has two readings. Node 20 takes
// `C:a` for a drive where it is the first name of a `file:` URL.
const urlBase = fc
  .oneof(absoluteUrl, reference)
  .filter((text) => !/^\s*([a-z]\t*:|file:(?![\\/]))/i.test(text) && URL.canParse(text, PAGE))
  // In posix, `..` removes the server after four slashes, so such a base is ambiguous and nothing is inside it.
  .filter((text) => !/^file:([\\/.\t]|%2e){4}.*(\.|%2e)\t*(\.|%2e)/is.test(text))
  .filter((text) => !isMisreadByNode(text) && !/^file:.*[\\/]\t*[a-z]\t*[:|][^\\/]/is.test(text));

describe.each([
  ["posix", plainPath, "/w/x", (...args) => depthByNode(nodePath.posix, ...args)],
  ["win32", plainPath, "C:\\w\\x", (...args) => depthByNode(nodePath.win32, ...args)],
  ["slash", plainPath, "C:/w/x", (...args) => depthByNode(nodePath.win32, ...args)],
  ["url", urlBase, "https://page.example/w/x/"],
])("in %s", (flavor, base, cwd, namesByNode) => {
  test("namesBelow returns the names that joinNames accepted, and the platform counts as many", () => {
    let accepted = 0;
    forAll(base, fc.array(anyName, { minLength: 1, maxLength: 3 }), (folder, names) => {
      const options = { flavor, cwd };
      const joined = outcome(() => joinNames(folder, ...names, options));
      if (typeof joined !== "string") return;
      accepted++;
      expect(namesBelow(joined, folder, options)).toEqual(names);
      expect(namesOf(joined, options).slice(-names.length)).toEqual(names);
      // Node reads the folder of another drive from the host, and miscounts behind a letter that grows in lower case.
      if (!namesByNode) checkWithUrl(folder, joined, names);
      else if (!/^D:|İ/.test(folder)) expect(namesByNode(cwd, folder, joined)).toEqual(names);
    });
    expect(accepted).toBeGreaterThan(100);
  });
});

const safeOptions = fc.record(
  {
    replacement: oneOf("_", "-", "", " ", ".", "n", "1", "con", "漢", ".x"),
    maxBytes: fc.oneof(fc.integer({ min: 1, max: 12 }), oneOf(255)),
  },
  { requiredKeys: [] },
);

test("toSafeName is idempotent, fits, and returns a name that joinNames accepts in every flavor", () => {
  forAll(upTo(3, anyName), safeOptions, (texts, options) => {
    const name = toSafeName(texts.join(""), options);
    expect([toSafeName(name, options), isReservedOnWindows(name)]).toEqual([name, false]);
    expect(Buffer.byteLength(name)).toBeLessThanOrEqual(options.maxBytes ?? 255);
    for (const flavor of FLAVORS) expect(namesOf(joinNames("/", name, { flavor }), { flavor })).toEqual([name]);
  });
});

test("the names from toSafeName can be created on this disk", () => {
  const texts = fc.sample(upTo(3, anyName), { numRuns: 500, seed: 1 }).map((list) => list.join(""));
  for (const name of new Set(texts.map((text) => toSafeName(text)))) {
    const folder = folderWith({});
    writeFileSync(joinNames(folder, name), "");
    expect(readdirSync(folder)).toEqual([name]);
  }
});
