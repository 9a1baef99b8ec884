import fc from "fast-check";
import { expect, test } from "vitest";
import {
  decodePath,
  encodePath,
  hasOrigin,
  joinNames,
  resolveLink,
  withBase,
  withLeadingSlash,
  withoutBase,
  withoutLeadingSlash,
  withParts,
} from "../../src/entries/url";
import { outcome } from "../support/table";
import { anyName, anyUrl, concat, forAll, oneOf, PAGE, soup, URL_TOKENS, upTo } from "./arbitraries";

const OTHER_PAGE = "http://other.example:8080/";

const tail = soup([...URL_TOKENS, "\n", "\0", "\ud800", "%", "%zz", "c:", "./"]);
const start = oneOf(
  "",
  "",
  "",
  "/",
  "../",
  "//",
  "/\\",
  " ",
  "https://example.com/",
  "HTTP://u@Example.com:80",
  "http:",
);
const link = fc.oneof(concat(start, tail), anyUrl);
const relativeLink = link.filter((text) => !hasOrigin(text));

const baseNames = soup(["/", "/a", "/a", "/b", "/é", "/%C3%A9", "/%ff", "/100%", "\\a", "/a b", "/.", "/.."], 3);
const relativeBase = concat(oneOf("", "", "a", ".", " "), baseNames).filter((text) => !hasOrigin(text));
const anyBase = fc.oneof(
  relativeBase,
  concat(oneOf("https://Example.com", "//cdn.example.com", "s3://box/"), baseNames),
);

/** The URL that a browser reaches through these links, or `undefined` if one of them is not valid. */
function visit(page, ...links) {
  try {
    const { href } = links.reduce((from, to) => new URL(to, from), new URL(page));
    // Node 20 drops the empty query of a base, so no empty query is compared. Setting `search` can crash it.
    return href.replace(/^([^?#]*)\?(?=#|$)/, "$1");
  } catch {
    return undefined;
  }
}

/** Node 20 misreads some URLs of other schemes, and can miss a dot segment after a name that starts with a dot. */
const isSettledWebUrl = (href = "") => /^(http|ws)/.test(href) && !/^[^?#]*\/\.\.?([/?#]|$)/.test(href);

const withoutBlanks = (text) => text.replace(/^[\0- ]+|[\0- ]+$|[\t\n\r]/g, "");

/** Runs a law that returns `false` for input that it cannot judge, and checks that it judges most input. */
function forMost(...args) {
  const law = args.pop();
  const judged = [];
  forAll(...args, (...values) => {
    judged.push(law(...values) !== false);
  });
  expect(judged.filter(Boolean).length / judged.length).toBeGreaterThan(0.5);
}

test("resolveLink reaches the same URL as following both links from a page", () => {
  // A third of the generated links have an invalid host or another scheme, so most pairs of them cannot be judged.
  const webLink = fc.oneof(link, concat(oneOf("", "/", "../", "https://example.com/"), tail));
  forMost(webLink, webLink, (from, to) => {
    const [page, expected] = [visit(PAGE, from), visit(PAGE, from, to)];
    // `https:a` depends on the scheme of the page, which resolveLink does not know.
    const dependsOnPage = [from, to].some((text) => /^https:(?![\\/]{2})/i.test(withoutBlanks(text)));
    if (dependsOnPage || !isSettledWebUrl(page) || !isSettledWebUrl(expected)) return false;
    expect(visit(PAGE, resolveLink(from, to))).toBe(expected);
  });
});

test("resolveLink agrees with URL on an absolute page of any scheme", () => {
  const page = concat(
    oneOf("https://example.com/", "file:///", "file:///C:/", "file://nas/", "s3://box/", "webpack:///"),
    soup(["a", "b/", "/", "../", "%2e/", "?q", "#h"], 4),
  );
  const to = concat(
    oneOf("", "", "/", "https:", "file:", "s3:", "//host/"),
    soup(["a", "b/", "/", "\\", "../", "%2e/", "?q", "#h", "\t"]),
  );
  forMost(page, to, (from, text) => {
    const expected = visit(from, text);
    if (!expected) return false;
    expect(visit(resolveLink(from, text), "#")).toBe(visit(expected, "#"));
  });
});

test("hasOrigin is false exactly when a link stays on the site of every page", () => {
  forAll(link, (text) => {
    const stays = [PAGE, OTHER_PAGE].every((page) => visit(page, text)?.startsWith(new URL("/", page).href));
    expect(hasOrigin(text)).toBe(!stays);
  });
});

test("a URL without an origin does not get one", () => {
  forAll(relativeLink, relativeLink, relativeBase, (text, other, base) => {
    const results = [
      resolveLink(text, other),
      withBase(text, base),
      withoutBase(text, base),
      withoutBase(`/a/${text}`, "/a"),
      withLeadingSlash(text),
      withoutLeadingSlash(text),
      withoutLeadingSlash(withLeadingSlash(text)),
      encodePath(text.toWellFormed()),
      withParts("/a", { pathname: text }),
      withParts("/a", { pathname: `c:${text}` }),
    ];
    expect(results.filter(hasOrigin)).toEqual([]);
  });
});

test("a URL with an origin is unchanged by the functions that add a base or change the first slash", () => {
  forAll(link.filter(hasOrigin), anyBase, (text, base) => {
    expect([withBase(text, base), withLeadingSlash(text), withoutLeadingSlash(text)]).toEqual([text, text, text]);
  });
});

test("withBase adds a base once", () => {
  forAll(link, anyBase, (text, base) => {
    const added = withBase(text, base);
    expect(withBase(added, base)).toBe(added);
  });
});

test("withoutBase reverses withBase", () => {
  forMost(relativeLink, anyBase, (text, base) => {
    const added = withBase(text, base);
    if (added === text) return false;
    expect(withoutBase(added, base)).toBe(withLeadingSlash(text));
  });
});

test("withoutBase finds a base however it is encoded", () => {
  const names = upTo(3, oneOf("a", "é", "a b", "@", "~", "😀")).map((list) => `/app/${list.join("/")}`);
  const encodings = oneOf(String, encodeURI, encodePath, (text) => encodePath(text).toLowerCase());
  forAll(names, encodings, encodings, (path, encodeUrl, encodeBase) => {
    expect(withoutBase(`${encodeUrl(path)}/%7E@?a`, encodeBase(path))).toBe("/%7E@?a");
  });
});

test("withoutLeadingSlash and withLeadingSlash give the same link from the root of a site", () => {
  forAll(relativeLink, (text) => {
    const expected = visit(OTHER_PAGE, text);
    expect([withLeadingSlash, withoutLeadingSlash].map((fn) => visit(OTHER_PAGE, fn(text)))).toEqual([
      expected,
      expected,
    ]);
  });
});

const literalName = anyName.map((name) => name.toWellFormed());

test("decodePath reverses encodePath", () => {
  const origin = oneOf("", "", "/", "s3://Box/", "HTTPS://u%40:p@example.com:81/", "file:///");
  forMost(concat(origin, literalName, oneOf("", "/"), literalName), (text) => {
    const encoded = outcome(() => encodePath(text));
    // Only a host can be invalid.
    if (typeof encoded !== "string" && /^\w+:\/\/[^/]*[\0- \\?#]/.test(text)) return false;
    expect(decodePath(encoded)).toBe(text);
    expect(decodePath(`${encoded}?a#b`)).toBe(text);
  });
});

test("encodePath encodes names as joinNames does, and a browser keeps them", () => {
  const name = literalName.map((text) => `n${text.replace(/[/\0]|\.\./g, "")}`.replaceAll("..", ""));
  forAll(name, name, (first, second) => {
    const encoded = encodePath(`https://example.com/${first}/${second}`);
    expect([joinNames("https://example.com", first, second), new URL(encoded).href]).toEqual([encoded, encoded]);
  });
});
