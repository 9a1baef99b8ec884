import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { checkImports, fixImports } from "../../src/imports";
import { AT_SRC, empty, enter, findings, importing, move, moveHere, respelled, texts, withPaths } from "./support";

// A run reads a project as TypeScript, Deno, Vite and git do.

const fix = (files, options) => enter(files) && fixImports(options);
const check = async (files, options) => enter(files) && findings(await checkImports(options));
const tsconfig = (compilerOptions) => ({ "tsconfig.json": { compilerOptions } });

describe("tsconfig", () => {
  test("moduleSuffixes are tried in order, and keep an extension from being added", async () => {
    const files = {
      ...tsconfig({ moduleSuffixes: ["_tv", ""] }),
      "m.ts": importing("./a", "./b"),
      ...empty("a_tv.ts", "b_tv.ts", "b.ts"),
    };
    expect(await check(files)).toEqual([]);
    expect((await fix(files, { ext: "js" })).changed).toEqual([]);
    expect(respelled(await move(files, "a_tv.ts x/c_tv.ts"))).toEqual({ "./a": "./x/c" });
    expect(findings(await move(files, "b.ts c.ts"))).toEqual(["breaks m.ts:2 ./b"]);
  });

  test.each([
    [{ jsx: "preserve" }, { "./a": "./a.jsx", "./b": "./b.jsx" }],
    [
      { jsx: "react-jsx", allowJs: true },
      { "./a": "./a.js", "./b": "./b.js" },
    ],
    [
      { jsx: "react-jsx", noEmit: true },
      { "./a": "./a.js", "./b": "./b.jsx" },
    ],
  ])("%j decides whether .jsx is written", async (options, expected) => {
    expect(
      respelled(
        await fix({ ...tsconfig(options), "m.ts": importing("./a", "./b"), ...empty("a.tsx", "b.jsx") }, { ext: "js" }),
      ),
    ).toEqual(expected);
  });

  test("a file that becomes .tsx is imported as .jsx where JSX is preserved", async () => {
    const report = await move(
      { ...tsconfig({ jsx: "preserve" }), "m.ts": importing("./a.js"), "a.ts": "" },
      "a.ts a.tsx",
    );
    expect(respelled(report)).toEqual({ "./a.js": "./a.jsx" });
  });

  test("in a compiler's output, .ts and .js both mean the emitted file", async () => {
    const files = {
      "tsconfig.json": withPaths({ "@/*": ["./src/*"] }, { outDir: "dist", rootDir: "src" }),
      "dist/m.js": importing("@/a.ts", "./a.ts", "@/b.js", "@/c.mts"),
      ...empty("dist/a.js", "dist/a.d.ts", "dist/b.jsx", "dist/c.mjs"),
    };
    expect(respelled(await fix(files, { dir: "dist" }))).toEqual({
      "@/a.ts": "./a.js",
      "./a.ts": "./a.js",
      "@/b.js": "./b.jsx",
      "@/c.mts": "./c.mjs",
    });
  });

  const ROOTS = {
    ...tsconfig({ rootDirs: ["src", "gen"] }),
    "src/x/m.ts": importing("./a", "./b"),
    ...empty("gen/x/a.ts", "src/x/b.ts"),
  };
  test.each([
    ["gen/x/a.ts gen/y/a.ts", { "./a": "../y/a" }],
    ["src/x/m.ts src/m.ts", { "./a": "./x/a", "./b": "./x/b" }],
    ["src/x/b.ts gen/x/b.ts", { "./b": "../../gen/x/b" }],
    ["gen out", { gen: "out" }],
  ])("with rootDirs, the move %s changes %j", async (moves, expected) => {
    const report = await move(ROOTS, moves);
    expect([respelled(report), findings(report)]).toEqual([expected, []]);
  });

  test("a route's generated types are not followed through rootDirs", async () => {
    const files = {
      ...tsconfig({ rootDirs: [".", ".gen"] }),
      "a/page.ts": importing("./$types"),
      ".gen/a/$types.d.ts": "",
    };
    expect((await move(files, "a b")).changed).toEqual([]);
  });
});

test("Deno's imports are aliases where they are relative", async () => {
  const imports = { "@/": "./src/", db: "./src/db.ts", "$std/": "https://example.com/", $x: "npm:x" };
  const files = {
    "deno.jsonc": `// map\n${JSON.stringify({ imports })}`,
    "m.ts": importing("@/db.ts", "db", "$std/a.ts", "$x/y"),
    "src/db.ts": "",
  };
  const report = await fix(files, { style: "relative" });
  expect([Object.keys(respelled(report)), findings(report)]).toEqual([["@/db.ts", "db"], []]);
  expect(texts()["m.ts"]).toBe(importing("./src/db.ts", "./src/db.ts", "$std/a.ts", "$x/y"));
});

describe("--style alias", () => {
  const config = {
    "tsconfig.json": {
      ...withPaths({ "@/*": ["./src/*"] }, { rewriteRelativeImportExtensions: true }),
      include: ["src"],
      exclude: ["**/*.test.ts"],
    },
  };
  test.each([
    ["scripts/m.ts", importing("../src/a")],
    ["src/t/m.test.ts", importing("../a")],
    ["src/t/vite.config.mts", importing("../a")],
    ["src/t/m.ts", importing("../a.ts")],
    ["src/t/m.ts", 'import.meta.glob("../*.ts")'],
    ["src/t/m.ts", 'import.meta.resolve("../a")'],
  ])("leaves %s with %s, and says why", async (name, code) => {
    const report = await fix(
      { ...config, [name]: code, "src/t/a.ts": importing("../a"), "src/a.ts": "" },
      { style: "alias" },
    );
    expect(report).toMatchObject({ changed: [{ file: "src/t/a.ts" }], notes: [{ kind: "left", file: name }] });
  });

  test.each([
    ["js", "../a.ts", { "../a.ts": "@/a.js" }],
    ["ts", "../a.js", { "../a.js": "../a.ts" }],
    ["ts", "@/a.js", {}],
  ])("with --ext %s, %s never becomes an alias that ends in .ts", async (ext, specifier, expected) => {
    const report = await fix(
      { ...config, "src/t/m.ts": importing(specifier), "src/a.ts": "" },
      { style: "alias", ext },
    );
    expect(respelled(report)).toEqual(expected);
  });
});

describe("a missing file", () => {
  test.each([
    ["dist", "./dist/a.js", "generated"],
    ["/dist/", "./dist", "generated"],
    ["*.gen.ts", "./routes.gen", "generated"],
    ["version.js", "./version.js", "generated"],
    ["*.css", "./a.css", "generated"],
    ["", "./node_modules/a/b.js", "generated"],
    ["", "./+types/home", "generated"],
    ["src/gen", "@/gen/api", "generated"],
    ["*.js", "./a.js", "unresolved"],
    ["*.js\n*.d.ts", "./a", "unresolved"],
    ["dist", "./a", "unresolved"],
  ])("with the rule %j, %s is %s", async (rule, specifier, kind) => {
    expect(await check({ ...AT_SRC, ".gitignore": rule, "m.ts": importing(specifier) })).toEqual([
      `${kind} m.ts:1 ${specifier}`,
    ]);
  });

  test("stays a problem in a compiler's output", async () => {
    const files = { ...tsconfig({ outDir: "dist" }), ".gitignore": "dist", "dist/m.js": importing("./a.js") };
    expect(await check(files, { dir: "dist" })).toEqual(["unresolved dist/m.js:1 ./a.js"]);
  });

  test("is a note if the browser field replaces it", async () => {
    const files = { "package.json": { browser: { "./a.js": "./b.js" } }, "b.js": importing("./a") };
    expect(await check(files)).toEqual(["left b.js:1 ./a"]);
  });

  test("that is generated says what it should become after a move", async () => {
    const { notes } = await move({ ".gitignore": "dist", "m.js": importing("./dist/a.js") }, "m.js x/m.js");
    expect(notes).toMatchObject([{ kind: "generated", message: expect.stringMatching(/ \.\.\/dist\/a\.js$/) }]);
  });
});

describe("settings in package.json", () => {
  const settings = (value) => ({ "omnipath-fn": value });

  test("apply to their own package, and flags come first", async () => {
    const files = {
      "p/package.json": settings({ aliases: { "@": "src" }, exclude: ["old"] }),
      "p/m.js": importing("@/a.js"),
      "p/old/m.js": importing("./gone"),
      "old/m.js": importing("@/a.js"),
      ...empty("p/src/a.js", "other/a.js"),
    };
    const report = await fix(files, { style: "relative" });
    expect([respelled(report), findings(report)]).toEqual([{ "@/a.js": "./src/a.js" }, ["alias old/m.js:1 @/a.js"]]);
    expect(respelled(await fix(files, { dir: "p", style: "relative", aliases: { "@": "other" } }))).toEqual({
      "@/a.js": "../other/a.js",
    });
    expect(await check(files, { dir: "p/old" })).toEqual(["unresolved p/old/m.js:1 ./gone"]);
  });

  test.each([[{ alias: {} }], [{ exclude: "a" }], [{ aliases: { "@": 1 } }], ["a"]])(
    "%j is an error",
    async (value) => {
      await expect(check({ "package.json": settings(value), "m.js": "" })).rejects.toMatchObject({
        code: "ERR_INVALID_CONFIG",
      });
    },
  );

  test("a broken config suggests --exclude, which then skips it", async () => {
    const files = { "p/tsconfig.json": "{", "p/m.ts": "", "m.ts": "" };
    await expect(check(files)).rejects.toThrow("--exclude");
    for (const glob of ["p", "p/tsconfig.json"]) expect(await check(files, { exclude: [glob] })).toEqual([]);
  });
});

describe("files that are not source", () => {
  test.each([
    ["video.ts", Buffer.from([0x47, 0x40, 0x11, 0x10, 0, 0x42, 0xf0])],
    ["video.ts", Buffer.from([0x47, 0, 0x11, 0, 0, 0, 0x10])],
    ["tiles.tsx", '<?xml version="1.0"?>\n<tileset/>'],
    ["._a.ts", "Mac OS X"],
  ])("%s is skipped with a note", async (name, content) => {
    expect(await check({ [name]: content })).toEqual([`skipped ${name}:1`]);
  });

  test.runIf(process.platform === "linux")("so is a folder whose name is not UTF-8", async () => {
    enter(empty("a.ts"));
    mkdirSync(Buffer.from([0x61, 0xff]));
    expect(findings(await checkImports())).toEqual(["skipped a\ufffd:1"]);
  });

  test.each([
    ["a.astro", '<script is:inline>import "./gone.js"; return</script>'],
    ["a.astro", '<script type="module" src="./gone.js"></script><script define:vars={{ a }}>import "./gone"</script>'],
    ["a.svelte", '<div><br><script src="./gone.js"></script></div>'],
    ["a.svelte", '{#if a}<script src="./gone.js"></script>{/if}'],
  ])("a script that %s leaves to the browser is not checked: %s", async (name, markup) => {
    expect(await check({ [name]: `${markup}<script>import "./lost"</script>` })).toEqual([
      `unresolved ${name}:1 ./lost`,
    ]);
  });
});

describe("in a git repository", () => {
  const git = (...args) => execFileSync("git", args, { stdio: "pipe" });
  const BROKEN = importing("./gone/a");
  const read = async (options) => {
    const { problems, notes } = await checkImports(options);
    return [...problems, ...notes].map(({ file }) => file).sort();
  };
  function enterRepository() {
    const names = ["a.js", "lib/tracked.js", "lib/built.js", "local.js", "nested/lib/a.js", "nested/own.js"];
    enter({
      ...Object.fromEntries(names.map((name) => [name, BROKEN])),
      ".gitignore": "lib/",
      "nested/.gitignore": "own.js",
    });
    for (const folder of [".", "nested"]) git("init", folder);
    git("add", "--force", "lib/tracked.js");
    mkdirSync(".git/info", { recursive: true });
    writeFileSync(".git/info/exclude", "local.js");
  }

  test("git's list decides, for tracked files, local excludes and nested repositories", async () => {
    enterRepository();
    expect(await read()).toEqual(["a.js", "lib/tracked.js", "nested/lib/a.js"]);
    expect(await read({ dir: "lib" })).toEqual(["lib/built.js", "lib/tracked.js"]);
  });

  test("without git, the ignore rules decide", async () => {
    enterRepository();
    vi.stubEnv("PATH", "");
    onTestFinished(() => vi.unstubAllEnvs());
    expect(await read()).toEqual(["a.js", "nested/lib/a.js"]);
  });

  test.runIf(process.platform !== "win32")("a program in the repository's config is not run", async () => {
    enterRepository();
    git("config", "core.fsmonitor", "touch ran; false");
    await checkImports();
    expect(Object.keys(texts())).not.toContain("ran");
  });

  test("a move into an ignored place is a note", async () => {
    enter({ ".gitignore": "out\n*.gen.js", ...empty("a.js", "x/b.js") });
    expect(findings(await moveHere("a.js a.gen.js, x out/x"))).toEqual(["skipped a.gen.js:1", "skipped out/x:1"]);
  });
});
