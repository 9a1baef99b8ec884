import { cpSync } from "node:fs";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { gzipSync } from "node:zlib";
import alias from "@rollup/plugin-alias";
import commonjs from "@rollup/plugin-commonjs";
import { nodeResolve } from "@rollup/plugin-node-resolve";
import { buildSync } from "esbuild";
import { rollup } from "rollup";
import { build } from "vite";
import { describe, expect, test } from "vitest";
import { folderWith, PROJECT } from "../support/folder";

const OURS = "omnipath-fn/browserify";

const aliasesTo = (target) => ({ path: target, "node:path": target });

/** A minified script for a page, which sets `result`, with `path` and `node:path` led to `target`. */
function bundle(contents, target) {
  const options = { absWorkingDir: PROJECT, bundle: true, minify: true, write: false, logLevel: "silent" } as const;
  return buildSync({ stdin: { contents, resolveDir: PROJECT }, alias: aliasesTo(target), ...options }).outputFiles[0]
    .text;
}

/** Runs a script where there is no `process` and no `require`. */
const resultOf = (script) => runInNewContext(`${script}; JSON.stringify(result)`);

const sizesOf = (script) => [script.length, gzipSync(script).length];

describe.each([
  [
    "commondir, a CommonJS package",
    'globalThis.result = require("commondir")("/srv/app", ["src/a.js", "lib/../src/ui/b.js"])',
    "/srv/app/src",
  ],
  ["require", 'globalThis.result = require("path").posix.relative("/a/b", "/a/c")', "../c"],
  ["a default import", 'import path from "path"; globalThis.result = path.join("a", "../b")', "b"],
  ["node:path", 'import path from "node:path"; globalThis.result = [path.sep, path.win32]', ["/", null]],
  ["a named import", 'import { extname } from "path"; globalThis.result = extname("a.b")', ".b"],
])("the path alias, for %s", (_, code, expected) => {
  test("returns what path-browserify returns", () => {
    expect(resultOf(bundle(code, OURS))).toBe(JSON.stringify(expected));
    expect(resultOf(bundle(code, "path-browserify"))).toBe(JSON.stringify(expected));
  });

  test("is at most 1.1 times the size with path-browserify, minified and also gzipped", () => {
    const [ours, theirs] = [OURS, "path-browserify"].map((target) => sizesOf(bundle(code, target)));
    expect(ours[0]).toBeLessThanOrEqual(1.1 * theirs[0]);
    expect(ours[1]).toBeLessThanOrEqual(1.1 * theirs[1]);
  });
});

test("a relative path resolves with no process, where path-browserify needs a shim", () => {
  const code = 'globalThis.result = require("path").resolve("a")';
  expect(resultOf(bundle(code, OURS))).toBe('"/a"');
  expect(() => resultOf(bundle(code, "path-browserify"))).toThrow("process is not defined");
});

test("it has each member of path-browserify, by require and by import", () => {
  const kinds = "globalThis.result = Object.keys(path).map((key) => key + ': ' + typeof path[key])";
  const theirs = JSON.parse(resultOf(bundle(`const path = require("path"); ${kinds}`, "path-browserify")));
  for (const load of ['const path = require("path")', 'import path from "path"', 'import * as path from "path"']) {
    expect(JSON.parse(resultOf(bundle(`${load}; ${kinds}`, OURS)))).toEqual(expect.arrayContaining(theirs));
  }
});

describe("in an app that has both packages installed", () => {
  const EXPECTED = JSON.stringify(["/srv/src", "b", null]);

  function entryOfApp() {
    const app = folderWith({
      "main.js": `import commondir from "commondir";
        import path from "node:path";
        globalThis.result = [commondir("/srv", ["src/a.js", "src/ui/b.js"]), path.join("a", "../b"), path.win32];`,
    });
    const install = (source, place) =>
      cpSync(join(PROJECT, source), `${app}/node_modules/${place}`, { recursive: true });
    install("node_modules/commondir", "commondir");
    for (const name of ["package.json", "dist"]) install(name, `omnipath-fn/${name}`);
    return { app, input: `${app}/main.js` };
  }

  test("Rollup takes the alias", async () => {
    const plugins = [alias({ entries: aliasesTo(OURS) }), nodeResolve(), commonjs()];
    const built = await rollup({ input: entryOfApp().input, plugins });
    const { output } = await built.generate({ format: "iife" });
    expect(resultOf(output[0].code)).toBe(EXPECTED);
  });

  test("Vite takes the alias", async () => {
    const { app, input } = entryOfApp();
    const { output } = await build({
      root: app,
      configFile: false,
      logLevel: "silent",
      resolve: { alias: aliasesTo(OURS) },
      build: { write: false, rollupOptions: { input, output: { format: "iife" } } },
    });
    expect(resultOf(output[0].code)).toBe(EXPECTED);
  });
});
