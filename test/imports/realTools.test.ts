import { execFileSync } from "node:child_process";
import { mkdirSync, rmSync, symlinkSync } from "node:fs";
import ts from "typescript";
import { expect, test } from "vitest";
import { fixImports } from "../../src/imports";
import { enter, findings, moveHere } from "./support";
import { viteBuild } from "./vite";

// tsc, Node and Vite must load the same code before and after a run.

const says = (name, ...imports) =>
  `${imports.map((specifier, at) => `import m${at} from "${specifier}";\n`).join("")}export default "<${name}>"${imports.map((_, at) => ` + m${at}`).join("")};\n`;
const COMPILER = { composite: true, module: "nodenext", target: "es2022", lib: ["es5"], types: [], skipLibCheck: true };

const WORKSPACE = {
  ".gitignore": "dist\nnode_modules\n*.tsbuildinfo",
  "tsconfig.base.json": { compilerOptions: COMPILER },
  "tsconfig.json": { files: [], references: [{ path: "packages/ui" }, { path: "apps/web" }] },
  "packages/ui/package.json": {
    name: "@x/ui",
    type: "module",
    exports: { ".": "./dist/index.js", "./*": "./dist/parts/*.js" },
    imports: { "#env": { browser: "./dist/env/browser.js", default: "./dist/env/node.js" } },
  },
  "packages/ui/tsconfig.json": {
    extends: "../../tsconfig.base.json",
    compilerOptions: { rootDir: "src", outDir: "dist" },
    include: ["src"],
  },
  "packages/ui/src/index.ts": says("ui", "#env", "./parts/button.js"),
  "packages/ui/src/parts/button.ts": says("button", "../env/shared.js"),
  "packages/ui/src/env/browser.ts": says("browser"),
  "packages/ui/src/env/node.ts": says("node"),
  "packages/ui/src/env/shared.ts": says("shared"),
  "apps/web/package.json": {
    name: "web",
    type: "module",
    dependencies: { "@x/ui": "*" },
    imports: { "#lib/*": "./dist/src/lib/*.js" },
  },
  "apps/web/tsconfig.json": {
    extends: "../../tsconfig.base.json",
    compilerOptions: { outDir: "dist", rootDirs: ["src", "types"] },
    include: ["src", "types"],
    references: [{ path: "../../packages/ui" }],
  },
  "apps/web/src/main.ts": says("main", "@x/ui", "@x/ui/button", "./pages/home.js"),
  "apps/web/src/pages/home.ts": `import type { Page } from "./page.js";\n${says("home", "../lib/util.js")}export const page: Page = 1;`,
  "apps/web/src/lib/util.ts": says("util"),
  "apps/web/types/pages/page.d.ts": "export type Page = 1;",
};

/** Installs and builds from nothing, and returns what each tool loads. */
async function loaded({ ui = "packages/ui", web = "apps/web", main = "src/main.js" } = {}) {
  for (const folder of ["node_modules", `${ui}/dist`, `${web}/dist`]) rmSync(folder, { recursive: true, force: true });
  mkdirSync("node_modules/@x", { recursive: true });
  symlinkSync(`${process.cwd()}/${ui}`, "node_modules/@x/ui", "junction");
  const errors = [];
  const system = { ...ts.sys, getCurrentDirectory: () => process.cwd() };
  const host = ts.createSolutionBuilderHost(system, undefined, ({ messageText }) => errors.push(messageText));
  ts.createSolutionBuilder(host, [`${process.cwd()}/tsconfig.json`], { force: true }).build();
  const entry = `./${web}/dist/${main}`;
  const run = (flags, file) =>
    `${execFileSync(process.execPath, [...flags, "-e", `import("${file}").then((m) => process.stdout.write(m.default))`])}`;
  expect(errors).toEqual([]);
  const [{ content }] = await viteBuild({ lib: { entry, formats: ["es"] } });
  const bundled = (await import(`data:text/javascript,${encodeURIComponent(content)}`)).default;
  return [run([], entry), run(["--conditions=browser"], entry), bundled];
}

const text = (env) => `<main><ui><${env}><button><shared><button><shared><home><util>`;
const EXPECTED = [text("node"), text("browser"), text("browser")];

test.each([
  ["packages/ui/src/parts/button.ts packages/ui/src/parts/forms/push.ts", {}],
  ["packages/ui/src/index.ts packages/ui/src/entry/main.ts", {}],
  ["packages/ui/src/env/browser.ts packages/ui/src/web.ts", {}],
  ["packages/ui/src packages/ui/source", {}],
  ["packages/ui libs/shared/ui", { ui: "libs/shared/ui" }],
  ["apps/web site", { web: "site" }],
  ["tsconfig.base.json config/base.json", {}],
  ["apps/web/types/pages/page.d.ts apps/web/types/model/page.d.ts", {}],
  ["apps/web/src/pages apps/web/src/routes/all", {}],
])("after the move %s", async (moves, layout) => {
  enter(WORKSPACE);
  expect(await loaded()).toEqual(EXPECTED);
  expect(await moveHere(moves)).toMatchObject({ written: true, problems: [] });
  expect(await loaded(layout)).toEqual(EXPECTED);
});

test("after fix in each style", async () => {
  enter(WORKSPACE);
  expect(await loaded()).toEqual(EXPECTED);
  const report = await fixImports({ style: "alias" });
  expect(report.changed).toEqual([
    { file: "apps/web/src/pages/home.ts", changes: [{ from: "../lib/util.js", to: "#lib/util" }] },
  ]);
  expect(await loaded()).toEqual(EXPECTED);
  expect(findings(await fixImports({ style: "relative", ext: "js" }))).toEqual([]);
  expect(await loaded()).toEqual(EXPECTED);
});
