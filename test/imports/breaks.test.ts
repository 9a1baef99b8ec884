import { symlinkSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { checkImports } from "../../src/imports";
import { empty, enter, findings, importing, move, moveHere, respelled, texts } from "./support";

describe("an alias that nothing defines", () => {
  const app = (manifest, ...specifiers) => ({
    "package.json": manifest,
    "src/m.js": importing(...specifiers),
    ...empty("src/lib/db.js", "src/lib/api.js", "src/lib/stores.js"),
  });

  test.each([
    ["$lib/db.js", "'$lib=src/lib'"],
    ["@/lib/db", "'@=src'"],
    ["~/src/lib/db", "'~=.'"],
    ["@lib/db", "'@lib=src/lib'"],
    ["lib/db", "'lib=src/lib'"],
  ])("stops the move of %s, and suggests %s", async (specifier, flag) => {
    const report = await move(app({}, specifier), "src/lib/db.js src/db.js");
    expect(report).toMatchObject({ written: false, changed: [], notes: [] });
    expect(report.problems).toMatchObject([
      { kind: "breaks", specifier, message: expect.stringContaining(`--alias ${flag}`) },
    ]);
  });

  test.each([
    ["a package that has a file's name", {}, ["lodash/db"]],
    ["a dependency", { dependencies: { "@x/db": "1" } }, ["@x/db", "@x/api"]],
    ["a prefix of which most imports exist nowhere", {}, ["$app/db", "$app/navigation", "$app/forms"]],
    ["SvelteKit's own", { devDependencies: { "@sveltejs/kit": "2" } }, ["$app/db"]],
    ["Docusaurus's own", { dependencies: { "@docusaurus/core": "3" } }, ["@theme/db"]],
    ["an import of another file", {}, ["$lib/api.js"]],
  ])("is not seen in %s", async (_, manifest, specifiers) => {
    expect(await move(app(manifest, ...specifiers), "src/lib/db.js src/db.js")).toMatchObject({
      written: true,
      problems: [],
    });
  });

  test("needs more evidence than an index file", async () => {
    const moveTypes = (...specifiers) =>
      move({ "m.ts": importing(...specifiers), ...empty("types/index.d.ts", "types/a.d.ts") }, "types typings");
    expect(findings(await moveTypes("@skin/index"))).toEqual([]);
    expect(findings(await moveTypes("@skin/index", "@skin/a"))).toEqual([
      "breaks m.ts:1 @skin/index",
      "breaks m.ts:2 @skin/a",
    ]);
    expect(findings(await moveTypes("~types/index"))).toEqual(["breaks m.ts:1 ~types/index"]);
  });

  test("is not seen in a file that wraps a module of its own name", async () => {
    const report = await move({ "theme/Nav.js": importing("@original/Nav") }, "theme/Nav.js theme/Bar.js");
    expect(findings(report)).toEqual([]);
  });

  test("counts in a stylesheet too", async () => {
    const report = await move(
      { "src/a.scss": '@use "@/ui/vars";', "src/ui/_vars.scss": "", "m.js": "" },
      "src/ui src/parts",
    );
    expect(findings(report)).toEqual(["breaks src/a.scss:1 @/ui/vars"]);
  });

  test("moves along with its package, and is guessed for each package", async () => {
    const files = {
      "p/package.json": {},
      "p/m.js": importing("$lib/a.js"),
      "q/package.json": {},
      ...empty("p/lib/a.js", "q/lib/a.js"),
    };
    expect((await move(files, "p apps/p")).problems).toEqual([]);
    expect((await move(files, "q/lib/a.js q/a.js")).problems).toEqual([]);
    expect(findings(await move(files, "p/lib p/shared"))).toEqual(["breaks p/m.js:1 $lib/a.js"]);
  });

  test("is suggested by check, and never used to rewrite", async () => {
    enter(app({}, "$lib/db.js"));
    expect((await checkImports()).notes).toMatchObject([
      { kind: "alias", message: expect.stringContaining("--alias '$lib=src/lib'") },
    ]);
    const report = await moveHere("src/lib/db.js src/db.js", { force: true });
    expect([report.written, report.changed, findings(report)]).toEqual([true, [], ["breaks src/m.js:1 $lib/db.js"]]);
  });
});

describe.runIf(process.platform !== "win32")("a symbolic link", () => {
  const moveWithLink = (link, target, moves) => {
    const folder = enter({ ".gitignore": "*.tmp", ...empty("a.txt", "x/b.txt", "x/m.js") });
    symlinkSync(target.replace("<root>", folder), link);
    return moveHere(moves);
  };

  test.each([
    ["x/link", "../a.txt", "x y/x"],
    ["x/link.tmp", "../a.txt", "x y/x"],
    ["link", "x/b.txt", "x/b.txt x/c.txt"],
    ["link", "<root>/x", "x y"],
    ["link", "a.txt", "link x/link"],
  ])("%s to %s stops the move %s", async (link, target, moves) => {
    expect(await moveWithLink(link, target, moves)).toMatchObject({
      written: false,
      problems: [{ kind: "breaks", file: link }],
    });
  });

  test.each([
    ["x/link", "b.txt", "x y/x"],
    ["x/link", "../a.txt", "x y"],
    ["x/link", "<root>/a.txt", "x y/x"],
    ["x/link", "../gone", "x y/x"],
  ])("%s to %s allows the move %s", async (link, target, moves) => {
    expect(await moveWithLink(link, target, moves)).toMatchObject({ written: true, problems: [] });
  });
});

test("force moves despite a file that does not parse, and reports the paths in that file", async () => {
  const report = await move(
    { "m.js": importing("./a.js"), "bad.js": `${importing("./a.js")}let = = 1`, "a.js": "" },
    "a.js b.js",
    { force: true },
  );
  expect([respelled(report), findings(report)]).toEqual([
    { "./a.js": "./b.js" },
    ["unparsed bad.js:2", "mention bad.js:1 ./a.js"],
  ]);
  expect(report.problems[0].message).toContain("--exclude");
});

test.runIf(process.platform !== "win32")("a name that would end a comment is left with a note", async () => {
  const code = '/** @type {import("./a/b").B} */ let b;';
  expect(findings(await move({ "m.js": code, "a/b.js": "" }, "a c*"))).toEqual(["left m.js:1 ./a/b"]);
  expect(texts()["m.js"]).toBe(code);
});
