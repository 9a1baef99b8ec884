import { readFileSync } from "node:fs";
import { SourceMap } from "node:module";
import { expect, test } from "vitest";
import * as imports from "../../src/imports";
import { folderWith, snapshot } from "../support/folder";

const TARGETS = `index.ts a.ts a/index.ts a/b/index.tsx user.service.ts types.d.ts m.mts c.cts old.js view.jsx style.css
  style.css.d.ts data.json C#/x.ts pkg/index.ts`.split(/\s+/);

/** Converts a file at `a/b/main.ts` that holds these specifiers, and returns what they become. */
async function convert(name, options, specifiers) {
  const folder = folderWith({
    ...Object.fromEntries(TARGETS.map((file) => [`src/${file}`, ""])),
    "outside.ts": "",
    "src/pkg/package.json": '{ "main": "index.js" }',
    "src/a/b/main.ts": specifiers.map((specifier) => `import "${specifier}";\n`).join(""),
  });
  const run = () =>
    imports[name]({ [name === "convertImportPaths" ? "baseDir" : "targetDir"]: `${folder}/src`, ...options });
  await run();
  expect(await run(), "a second run").toEqual([]);
  const code = readFileSync(`${folder}/src/a/b/main.ts`, "utf8").replaceAll(folder, "");
  return imports.getFileImportsExports(code).map(({ source }) => source);
}

const LEFT_ALONE = [
  "react",
  "@scope/a",
  "node:fs",
  "https://example.com/a",
  "../../style.css",
  "../../data.json",
  "../../pkg",
  "./missing",
];

test.each([
  [
    "convertImportsExt",
    { extFrom: "none", extTo: "js" },
    {
      ".": "./index.js",
      "..": "../index.js",
      "../": "../index.js",
      "../../a": "../../a.js",
      "../../a/": "../../a/index.js",
      "../b": "../b/index.js",
      "../../user.service": "../../user.service.js",
      "../../types": "../../types.js",
      "../../m": "../../m.mjs",
      "../../c": "../../c.cjs",
      "../../old": "../../old.js",
      "../../view": "../../view.jsx",
      "../../a?worker": "../../a.js?worker",
      "../../C#/x": "../../C#/x.js",
      "@/a": "@/a",
    },
  ],
  [
    "convertImportsExt",
    { extFrom: "none", extTo: "ts", alias: "@/*" },
    { "@/a": "@/a.ts", "@/": "@/index.ts", ".": "./index.tsx", "@/types": "@/types", "@/old": "@/old" },
  ],
  [
    "convertImportsExt",
    { extFrom: "js", extTo: "ts" },
    { "../../m.mjs": "../../m.mts", "./index.js": "./index.tsx", "../../old.js": "../../old.js", "../../a": "../../a" },
  ],
  [
    "convertImportsExt",
    { extFrom: "js", extTo: "none" },
    { "../index.js": "../index", "../../m.mjs": "../../m.mjs", "../../user.service.js": "../../user.service" },
  ],
  [
    "convertImportsExt",
    { extFrom: "ts", extTo: "js" },
    { "../../c.cts": "../../c.cjs", "../../types.d.ts": "../../types.js", "./index.tsx#x": "./index.js#x" },
  ],
  [
    "convertImportPaths",
    { fromType: "relative", toType: "alias", aliasPrefix: "~" },
    {
      "../../a.js?raw": "~/a.js?raw",
      ".": "~/a/b",
      "..": "~/a/index",
      "../": "~/a/",
      "../..": "~/index",
      "../../../outside": "../../../outside",
    },
  ],
  [
    "convertImportPaths",
    { fromType: "alias", toType: "relative" },
    { "@/a": "../../a", "@/a/": "../", "@/a/b": ".", "@/a/b/index.js": "./index.js" },
  ],
  [
    "convertImportPaths",
    { fromType: "relative", toType: "absolute" },
    { "../../a.js": "/src/a.js", "../../../outside": "/outside" },
  ],
  [
    "convertImportsAliasToRelative",
    { aliasToReplace: "#*" },
    { "#old": "../../old", "#m.mjs": "../../m.mjs", "#missing": "#missing" },
  ],
  [
    "convertImportsAliasToRelative",
    { aliasToReplace: "@", pathExtFilter: "none" },
    { "@/user.service": "../../user.service", "@/a.js": "@/a.js" },
  ],
  [
    "stripPathSegmentsInDirectory",
    { segmentsToStrip: 1 },
    { "./gone/index.js": "./index.js", "../../gone/old": "../../old", "../../a/index": "../../a/index" },
  ],
  [
    "stripPathSegmentsInDirectory",
    { segmentsToStrip: 2, alias: "@" },
    { "@/x/y/a/b?raw": "@/a/b?raw", "@/x/y": "@/x/y", "./x/y/index": "./x/y/index" },
  ],
  [
    "attachPathSegmentsInDirectory",
    { segments: ["C#"], options: { position: "before", preserveAlias: "@" } },
    { "@/x": "@/C#/x", "../../x.js": "../../C#/x.js" },
  ],
  ["attachPathSegmentsInDirectory", { segments: "x" }, { "../../C#": "../../C#/x" }],
])("%s(%j)", async (name, options, expected) => {
  expect(await convert(name, options, [...Object.keys(expected), ...LEFT_ALONE])).toEqual([
    ...Object.values(expected),
    ...LEFT_ALONE,
  ]);
});

test("absolute specifiers go back to relative", async () => {
  const files = { "a/main.ts": 'import "../b.js"', "b.ts": "" };
  const baseDir = folderWith(files);
  expect(await imports.convertImportPaths({ baseDir, fromType: "relative", toType: "absolute" })).toHaveLength(1);
  await imports.convertImportPaths({ baseDir, fromType: "absolute", toType: "relative" });
  expect(snapshot(baseDir)).toEqual(files);
});

test("the result is sorted by file, and progress is told", async () => {
  const targetDir = folderWith({ "z.ts": 'import "./a/b"', "a/b.ts": 'import "../z"', "c.ts": "" });
  const steps = [];
  const onProgress = ({ phase, done, total }) => steps.push(`${phase} ${done}/${total}`);
  expect(await imports.convertImportsExt({ targetDir, extFrom: "none", extTo: "js", onProgress })).toEqual([
    { file: `${targetDir}/a/b.ts`, changes: [{ from: "../z", to: "../z.js" }] },
    { file: `${targetDir}/z.ts`, changes: [{ from: "./a/b", to: "./a/b.js" }] },
  ]);
  expect(steps).toEqual(["read 1/3", "read 2/3", "read 3/3", "write 1/2", "write 2/2"]);
});

test("a source map leads back to the old columns, and never replaces another tool's", async () => {
  const before = 'import "./lib/a"; marker();';
  const baseDir = folderWith({ "main.ts": before, "lib/a.ts": "" });
  const run = (fromType, toType) =>
    imports.convertImportPaths({ baseDir, fromType, toType, aliasPrefix: "@source", generateSourceMap: true });
  await run("relative", "alias");
  const files = snapshot(baseDir);
  expect(Object.keys(files).sort()).toEqual(["lib/a.ts", "main.ts", "main.ts.map"]);
  const entry = new SourceMap(JSON.parse(files["main.ts.map"])).findEntry(0, files["main.ts"].indexOf("marker"));
  expect(entry.originalColumn).toBe(before.indexOf("marker"));
  expect(await run("alias", "relative")).toHaveLength(1);

  const compiled = {
    "main.js": 'import "./a"',
    "a.js": "",
    "main.js.map": '{"file":"main.js","sources":["../main.ts"]}',
  };
  const folder = folderWith(compiled);
  await expect(
    imports.convertImportPaths({ baseDir: folder, fromType: "relative", toType: "alias", generateSourceMap: true }),
  ).rejects.toThrow("main.js.map");
  expect(snapshot(folder)).toEqual(compiled);
});

test.each([
  ["@/ui/new?raw", "../ui/new?raw"],
  ["@/pages/a.css", "./a.css"],
  ["@scope/a", "@scope/a"],
])("convertStringAliasRelative turns %s into %s", async (importPath, expected) => {
  const targetDir = folderWith({});
  const options = { importPath, importerFile: `${targetDir}/pages/home.ts`, pathPattern: "@/*", targetDir };
  expect(await imports.convertStringAliasRelative(options)).toBe(expected);
});
