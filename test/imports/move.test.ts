import { symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { moveFiles } from "../../src/imports";
import { AT_SRC, asMoves, empty, enter, findings, importing, move, respelled, texts, withPaths } from "./support";

test.each([
  ["./a", ["a.ts"], "a.ts x/b.ts", "./x/b"],
  ["./a.js", ["a.ts"], "a.ts x/b.tsx", "./x/b.js"],
  ["./a.ts", ["a.ts"], "a.ts a.tsx", "./a.tsx"],
  ["./a.js", ["a.js"], "a.js a.mjs", "./a.mjs"],
  ["./a", ["a.ts"], "a.ts a.mts", "./a.mjs"],
  ["./a.js", ["a.js"], "a.js a.jsx", "./a.jsx"],
  ["./a", ["a.ts"], "a.ts A.ts", "./A"],
  ["./a/b", ["a/b.ts"], "a A", "./A/b"],
  ["./a", ["a/index.ts"], "a b", "./b"],
  ["./a/", ["a/index.ts"], "a b", "./b/"],
  ["./a/index", ["a/index.ts"], "a b", "./b/index"],
  ["./a", ["a/index.ts"], "a/index.ts a/main.ts", "./a/main"],
  ["./a.js", ["a.ts"], "a.ts a/index.ts", "./a/index.js"],
  ["./a", ["a/index.ts", "b.ts"], "a b", "./b/index"],
  ["./a.svg?raw", ["a.svg"], "a.svg img/", "./img/a.svg?raw"],
  ["./a", ["a.json"], "a.json b.json", "./b"],
  ["./a.json", ["a.d.json.ts"], "a.d.json.ts b.d.json.ts", "./b.json"],
  ["./a.js", ["a.d.ts"], "a.d.ts x/b.d.ts", "./x/b.js"],
  ["./a.js", ["a.js"], "a.js a.cts", "./a.cjs"],
  ["./a.vue", ["a.vue"], "a.vue a.tsx", "./a"],
  ["./a", ["a.ts", "x/b.ts"], "a.ts x", "./x/a"],
  ["./a/b", ["a/b.ts", "x/c.ts"], "a x/", "./x/a/b"],
  ["./a/b", ["a/b.ts"], "a x/y/", "./x/y/b"],
  ["./a", ["a.js", "a.d.ts"], "a.js b.js, a.d.ts b.d.ts", "./b"],
  ["./a/b", ["a/b.ios.js", "a/b.android.js"], "a c", "./c/b"],
  ["./a%20b.js", ["a b.js"], "m.ts x/m.ts", "../a%20b.js"],
  ["./A", ["a.ts"], "a.ts b.ts", "./b"],
  ["@/a", ["src/a.ts"], "src/a.ts src/x/b.ts", "@/x/b"],
  ["@/a", ["src/a.ts"], "src/a.ts lib/a.ts", "./lib/a"],
  // The file that moves would capture these.
  ["./a", ["a/index.ts", "b.ts"], "b.ts a.ts", "./a/index"],
  ["@/a", ["src/a/index.ts", "b.ts"], "b.ts src/a.ts", "@/a/index"],
])("%s with %j, after the move %s, is %s", async (specifier, names, moves, expected) => {
  const report = await move({ ...AT_SRC, "m.ts": importing(specifier), ...empty(...names) }, moves);
  expect(respelled(report)).toEqual({ [specifier]: expected });
  expect(findings(report).filter((finding) => !finding.includes("%"))).toEqual([]);
});

test.each([
  ["./a", ["a.ts"], "a.ts a/index.ts"],
  ["./a.js", ["a.js"], "a.js a.ts"],
  ["./x/../a", ["a.ts", "x/b.ts"], "m.ts n.ts"],
  ["@/a", ["src/a.ts"], "m.ts x/y/m.ts"],
  ["./a", ["a.ts"], "m.ts x/m.ts, a.ts x/a.ts"],
])("%s with %j still leads to its file after the move %s", async (specifier, names, moves) => {
  const report = await move({ ...AT_SRC, "m.ts": importing(specifier), ...empty(...names) }, moves);
  expect([report.changed, findings(report)]).toEqual([[], []]);
});

test("a file of a folder's name would capture its dots in some bundlers, so they gain the index", async () => {
  const files = { "a/x/m.ts": importing(".."), ...empty("a/index.ts", "b.ts") };
  expect(respelled(await move(files, "b.ts a.ts"))).toEqual({ "..": "../index" });
});

test("a folder moves with all that is in it, and each import keeps its quotes", async () => {
  const inner = (up) => `import "./b"; require('${up}c'); import(\`${up}c.js\`)`;
  const report = await move(
    { "a/a.ts": inner("../"), "a/b.ts": "", "a/data.bin": "x", "c.ts": "import './a/b'" },
    "a x/it's",
  );
  expect(texts()).toEqual({
    "x/it's/a.ts": inner("../../"),
    "x/it's/b.ts": "",
    "x/it's/data.bin": "x",
    "c.ts": "import './x/it\\'s/b'",
  });
  expect(report.changed.map(({ file }) => file)).toEqual(["c.ts", "x/it's/a.ts"]);
});

test("package.json's imports keep their style while a key leads to the file", async () => {
  const files = { "package.json": { imports: { "#*": "./lib/*.js" } }, "m.js": importing("#a", "#b") };
  const report = await move({ ...files, ...empty("lib/a.js", "lib/b.js") }, "lib/a.js lib/x/a.js, lib/b.js b.js");
  expect(respelled(report)).toEqual({ "#a": "#x/a", "#b": "./b.js" });
});

test("a folder that names its entry in a package.json moves as one", async () => {
  const files = { "m.js": importing("./p"), "p/package.json": { main: "x.js" }, "p/x.js": "" };
  const report = await move(files, "p q");
  expect([respelled(report), findings(report)]).toEqual([{ "./p": "./q" }, []]);
});

test("a file that moves to another project takes that project's aliases", async () => {
  const own = withPaths({ "@/*": ["./*"], "@p/*": ["../p/*"] });
  const files = {
    "p/tsconfig.json": own,
    "q/tsconfig.json": own,
    "p/m.ts": importing("@/a"),
    ...empty("p/a.ts", "q/a.ts"),
  };
  expect(respelled(await move(files, "p/m.ts q/m.ts"))).toEqual({ "@/a": "@p/a" });
});

test("a project that moves with its config keeps its aliases", async () => {
  const files = { "p/tsconfig.json": AT_SRC["tsconfig.json"], "p/src/m.ts": importing("@/a"), "p/src/a.ts": "" };
  const report = await move(files, "p apps/q");
  expect([report.changed, findings(report)]).toEqual([[], []]);
});

test.each([
  [
    "a glob that loses a file",
    { "m.ts": 'import.meta.glob("./x/*")', ...empty("x/a.ts") },
    "x/a.ts a.ts",
    "left m.ts:1 ./x/*",
  ],
  [
    "an ignored file",
    { ".gitignore": "*.gen.ts", "a.gen.ts": importing("./b"), "b.ts": "" },
    "a.gen.ts x/a.gen.ts",
    "skipped x/a.gen.ts:1",
  ],
  [
    "a captured package",
    { "jsconfig.json": { compilerOptions: { baseUrl: "." } }, "m.js": importing("b"), "a.js": "" },
    "a.js b.js",
    "ambiguous m.js:1 b",
  ],
  ["a # in a new name", { "m.ts": importing("./a"), "a.ts": "" }, "a.ts C#/a.ts", "ambiguous m.ts:1 ./a"],
  ["a broken import", { "m.ts": importing("./gone") }, "m.ts x/m.ts", "unresolved x/m.ts:1 ./gone"],
])("%s is reported", async (_, files, moves, finding) => {
  expect(findings(await move(files, moves))).toEqual([finding]);
});

test("paths are read from the working directory, and only dir is rewritten", async () => {
  const files = { "src/m.ts": importing("./a"), "src/a.ts": "", "out.ts": importing("./src/a") };
  await move(files, "src/a.ts lib/a.ts", { dir: "src" });
  expect(texts()).toEqual({ "src/m.ts": importing("../lib/a"), "lib/a.ts": "", "out.ts": importing("./src/a") });
});

test("what moves from outside dir keeps its own imports too", async () => {
  const files = { "src/m.ts": importing("../lib/a", "../x.svg"), "lib/a.ts": importing("../src/m"), "x.svg": "" };
  expect(findings(await move({ ...files, "bad.ts": "=" }, "lib src/lib, x.svg img/", { dir: "src" }))).toEqual([]);
  expect(texts()).toMatchObject({
    "src/m.ts": importing("./lib/a", "../img/x.svg"),
    "src/lib/a.ts": importing("../m"),
  });
});

test("a folder and an alias that are given through a link meet", async () => {
  const folder = enter({ "real/m.ts": importing("@/a"), "real/src/a.ts": "" });
  symlinkSync(`${folder}/real`, "link", "junction");
  const report = await moveFiles({
    dir: "link",
    aliases: { "@": "link/src" },
    moves: asMoves("link/src/a.ts link/src/b.ts"),
  });
  expect(respelled(report)).toEqual({ "@/a": "@/b" });
});

test("a template's or a glob's own folder follows the file that holds it", async () => {
  const code = (folder) => `import(\`${folder}\${a}.js\`); import.meta.glob("${folder}*.ts")`;
  await move({ "m.ts": code("./") }, "m.ts x/m.ts");
  expect(texts()).toEqual({ "x/m.ts": code("../") });
});

test("an import through a linked folder follows its file", async () => {
  const folder = enter({ "m.ts": importing("./link/a"), "real/a.ts": "" });
  symlinkSync(`${folder}/real`, "link", "junction");
  expect(respelled(await moveFiles({ moves: asMoves("real/a.ts b.ts") }))).toEqual({ "./link/a": "./b" });
});

test.each([
  ["a.ts b.ts", "EEXIST"],
  ["a.ts x", "EEXIST"],
  ["x y", "EEXIST"],
  ["x b.ts", "EEXIST"],
  ["a.ts a.ts", "EINVAL"],
  ["x x/deep/x", "EINVAL"],
  ["x x/", "EINVAL"],
  [". z", "EINVAL"],
  ["gone.ts c.ts", "ENOENT"],
  ["A.ts c.ts", "ENOENT"],
  ["a.ts b.ts/c.ts", "ENOTDIR"],
  ["a.ts c.ts, b.ts c.ts", "EINVAL"],
  ["a.ts c.ts, a.ts d.ts", "EINVAL"],
  ["x z, x/a.ts c.ts", "EINVAL"],
  ["a.ts c.ts, b.ts y/b.ts", "EEXIST"],
])("the move %s is refused with %s, and nothing changes", async (moves, code) => {
  enter({ "a.ts": importing("./b"), "b.ts": importing("./a", "./x/a"), "x/a.ts": "1", "y/b.ts": "2" });
  const before = texts();
  await expect(moveFiles({ moves: asMoves(moves) })).rejects.toMatchObject({ code });
  expect(texts()).toEqual(before);
});

test.runIf(process.platform === "linux")("a name that differs in letter case alone is not replaced", async () => {
  enter({ "a.ts": "1", "A.ts": "2" });
  await expect(moveFiles({ moves: asMoves("a.ts A.ts") })).rejects.toMatchObject({ code: "EEXIST" });
});

test("a TypeScript file may not lose its extension, as it would to a new folder without its slash", async () => {
  enter({ "a.ts": "", "cli.js": "" });
  await expect(moveFiles({ moves: [{ from: "a.ts", to: "lib" }] })).rejects.toMatchObject({ code: "EINVAL" });
  await moveFiles({ moves: [{ from: "cli.js", to: "bin/cli" }] });
  expect(Object.keys(texts()).sort()).toEqual(["a.ts", "bin/cli"]);
});
