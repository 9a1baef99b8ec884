import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { builtEntries, builtExports } from "../scripts/built-exports.mjs";
import { compareExports, readList, writeList } from "../scripts/exports.mjs";
import { folderWith } from "./support/folder";

describe("the build", () => {
  const built = builtExports();
  const { broken, stale } = compareExports(readList(), built);

  test("keeps each export in test/exports.txt, with its type", () => {
    if (broken) expect.fail(broken);
  });

  test("has no export that test/exports.txt lacks", () => {
    if (stale) expect.fail(stale);
  });

  test("has at run time each value that it declares", async () => {
    for (const { subpath, file } of builtEntries()) {
      const lines = built.map((line) => line.split(" ")).filter(([entry]) => entry === subpath);
      const values = lines.filter(([, name, kind]) => kind !== "type" && !name.includes("."));
      const declared = [...new Set(values.map(([, name]) => name))].sort();
      const imported = await import(pathToFileURL(file.replace(".d.mts", ".mjs")).href);
      expect(Object.keys(imported).sort(), subpath).toEqual(declared);
      const required = createRequire(import.meta.url)(file.replace(".d.mts", ".cjs"));
      const missing = declared.filter((name) => name !== "default" && !(name in required));
      expect(missing, `${subpath} by require`).toEqual([]);
    }
  });
});

describe("the guard", () => {
  const DECLARATIONS = `
    type Kind = "a" | "b";
    interface Options { kind?: Kind; depth?: number }
    declare function join(path: string, options?: Options): string;
    declare function trim(path: string): string;
    declare const inner_trim: typeof trim;
    declare namespace inner { export { inner_trim as trim } }
    declare const all: typeof inner & { none: null };
    export { all as default, join };`;

  function exportsIn(text) {
    const folder = folderWith({ "index.d.mts": text });
    return builtExports([{ subpath: ".", file: join(folder, "index.d.mts") }]);
  }
  const afterEdit = (from, to) => compareExports(exportsIn(DECLARATIONS), exportsIn(DECLARATIONS.replace(from, to)));

  test.each([
    [", join }", " }", "removed: . join (path: string, options?: Options): string"],
    ["; depth?: number", "", "removed: interface Options.depth?: number"],
    ["inner_trim as trim", "inner_trim as cut", "removed: . default.trim (path: string): string"],
    ["options?:", "options:", "     to: . join (path: string, options: Options): string"],
    ["depth?:", "depth:", "changed: interface Options.depth?: number"],
    [' | "b"', "", 'changed: type Kind = "a" | "b"'],
    ["trim(path: string)", "trim(path: number)", "changed: . default.trim (path: string): string"],
  ])("calls %j turned into %j a break", (from, to, line) => {
    expect(afterEdit(from, to).broken.split("\n")).toContain(line);
  });

  test.each([
    [", join }", ", join, trim }", "new: . trim (path: string): string"],
    ["depth?: number", "depth?: number; cwd?: string", "new: interface Options.cwd?: string"],
  ])("calls %j turned into %j only stale", (from, to, line) => {
    const { broken, stale } = afterEdit(from, to);
    expect([broken, stale.split("\n").slice(1)]).toEqual(["", [line]]);
  });

  test("sees no change in a comment, or in the bundler's numbering", () => {
    expect(afterEdit("depth?:", "/** How far. */ depth?:")).toEqual({ broken: "", stale: "" });
    expect(afterEdit(/Options/g, "Options$$1")).toEqual({ broken: "", stale: "" });
  });

  test("writes a longer list, and drops or changes a line only when told to", () => {
    const file = join(folderWith({ "list.txt": ". a string\n" }), "list.txt");
    writeList([". a string", ". b string"], { file });
    expect(() => writeList([". b string"], { file })).toThrow("removed: . a string");
    expect(() => writeList([". a number", ". b string"], { file })).toThrow("changed: . a string");
    expect(readList(file)).toEqual([". a string", ". b string"]);
    writeList([". a number"], { file, allowBreaking: true });
    expect(readList(file)).toEqual([". a number"]);
  });
});
