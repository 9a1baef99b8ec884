// What TypeScript accepts in a CommonJS file must also run there.
import { execFileSync } from "node:child_process";
import { cpSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { builtEntries } from "../scripts/built-exports.mjs";
import { folderWith, PROJECT } from "./support/folder";

const NODE16 = { module: ts.ModuleKind.Node16 };
const NODE10 = { module: ts.ModuleKind.CommonJS, esModuleInterop: true };

/** Compiles the lines as a file of a project that has the package installed. */
function compile(lines, options = NODE16) {
  const folder = folderWith({ "use.cts": lines.join("\n") });
  for (const name of ["package.json", "dist"])
    cpSync(join(PROJECT, name), join(folder, "node_modules/omnipath-fn", name), { recursive: true });
  const file = `${folder}/use.cts`;
  const program = ts.createProgram([file], { strict: true, target: ts.ScriptTarget.ES2022, types: [], ...options });
  const errors = ts.getPreEmitDiagnostics(program).map(({ messageText }) => messageText);
  expect(errors.map((error) => ts.flattenDiagnosticMessageText(error, "\n"))).toEqual([]);
  return { folder, program, source: program.getSourceFile(file) };
}

function run(lines, options) {
  const { folder, program } = compile(lines, options);
  program.emit();
  return execFileSync(process.execPath, ["use.cjs"], { cwd: folder, encoding: "utf8" }).trim().split("\n");
}

describe.each([
  ["node16", NODE16],
  ["node10", NODE10],
])("with %s resolution", (_, options) => {
  test("each form of a deep import compiles and runs", () => {
    const calls = ["whole", "whole.join", "byDefault", "byName", "all.join", "all.default"];
    const lines = [
      'import whole = require("omnipath-fn/join");',
      'import byDefault from "omnipath-fn/join";',
      'import { join as byName } from "omnipath-fn/join";',
      'import * as all from "omnipath-fn/join";',
      ...calls.map((call) => `console.log(${call}("a", "b", { flavor: "posix" }) satisfies string);`),
    ];
    expect(run(lines, options)).toEqual(calls.map(() => "a/b"));
  });

  test("each form of an import of a flavor entry compiles and runs", () => {
    const types = { posix: "PathFields", win32: "PathFields", slash: "PathFields", url: "ParsedPath" };
    const lines = Object.entries(types).flatMap(([flavor, type]) => [
      `import ${flavor}Whole = require("omnipath-fn/${flavor}");`,
      `import ${flavor}, { filename as ${flavor}Filename } from "omnipath-fn/${flavor}";`,
      `import * as ${flavor}All from "omnipath-fn/${flavor}";`,
      `export type ${flavor}Types = [${flavor}.${type}, ${flavor}Whole.${type}, ${flavor}All.${type}];`,
      `console.log(${flavor}Whole.filename("a.b"), ${flavor}All.filename("a.b"), ${flavor}Filename("a.b"));`,
      `console.log(${flavor}Whole.default.join("a"), ${flavor}All.default.join("a"), ${flavor}.join("a"));`,
    ]);
    expect(run(lines, options)).toEqual(Array(8).fill("a a a"));
  });
});

test("the module and the default export of every entry have what their types declare", () => {
  const names = builtEntries().map(({ subpath }) => `omnipath-fn${subpath.slice(1)}`);
  const { folder, program, source } = compile(names.map((name, index) => `import _${index} = require("${name}");`));
  const checker = program.getTypeChecker();
  const load = createRequire(`${folder}/`);

  function faultsOf(label, type, value) {
    if (value === undefined) return [`${label} is missing`];
    const isCallable = type.getCallSignatures().length + type.getConstructSignatures().length > 0;
    const faults = isCallable === (typeof value === "function") ? [] : [`${label} has the type ${typeof value}`];
    for (const member of type.getProperties()) {
      const { name } = member;
      if (name === "default")
        faults.push(...faultsOf(`${label}.default`, checker.getTypeOfSymbol(member), value[name]));
      else if (!(name in value)) faults.push(`${label}.${name} is missing`);
    }
    return faults;
  }

  const faults = names.flatMap((name, index) => {
    const type = checker.getTypeAtLocation(source.statements[index].name);
    const value = load(name);
    // Where the types declare no default export, TypeScript gives a default import the type of the whole module.
    const asDefault =
      value.default && !type.getProperty("default") ? faultsOf(`${name}.default`, type, value.default) : [];
    return [...faultsOf(name, type, value), ...asDefault];
  });
  expect(faults).toEqual([]);
});
