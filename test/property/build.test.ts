import { createRequire } from "node:module";
import fc from "fast-check";
import { expect, test } from "vitest";
import * as posix from "../../src/entries/posix";
import * as slash from "../../src/entries/slash";
import * as url from "../../src/entries/url";
import * as win32 from "../../src/entries/win32";
import * as root from "../../src/index";
import { anyName, anyPath, anyUrl, forAll, oneOf } from "./arbitraries";

// The other tests run the source. The build rewrites it for size, and must change no answer.

const require = createRequire(import.meta.url);
const text = fc.oneof(anyPath, anyUrl);
const other = fc.oneof(
  text,
  anyName,
  oneOf(1, null, "js", "dir", ["**/*.b", "!a"], { port: 81, ext: "c" }, { "@": "/a", a: "b" }),
);
const options = fc.record(
  {
    flavor: oneOf("auto", "posix", "win32", "slash", "url"),
    cwd: oneOf("/a", "C:\\a", "https://example.com/a"),
    allowFileQuery: fc.boolean(),
    ignoreCase: fc.boolean(),
  },
  { requiredKeys: [] },
);

/** The first argument of the functions that take no path there. */
const FIRST = {
  commonPath: (path) => [path, `${path}/a`],
  format: (path) => ({ protocol: path.includes(":") ? "https" : "", host: "", dir: path, name: "a", query: { b: 1 } }),
  normalizeAliases: (path) => ({ a: path, b: "a/c" }),
};

function answerOf(fn, args) {
  try {
    return JSON.stringify(fn(...args));
  } catch (error) {
    return `${error.code}: ${error.message}`;
  }
}

test.each(Object.entries({ "": root, "/posix": posix, "/win32": win32, "/slash": slash, "/url": url }))(
  "the built omnipath-fn%s answers as its source does",
  async (entry, source) => {
    const builds = [await import(`omnipath-fn${entry}`), require(`omnipath-fn${entry}`)];
    const names = Object.keys(source).filter((name) => typeof source[name] === "function");
    forAll(text, other, options, oneOf(1, 2), (path, second, settings, count) => {
      for (const name of names) {
        const args = [...[FIRST[name]?.(path) ?? path, second].slice(0, count), ...(entry ? [] : [settings])];
        const expected = answerOf(source[name], args);
        for (const build of builds) {
          const actual = answerOf(build[name], args);
          if (actual !== expected) expect([name, actual]).toEqual([name, expected]);
        }
      }
    });
  },
);
