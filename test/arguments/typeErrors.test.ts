import { mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { folderWith, PROJECT } from "../support/folder";

const CALLS = [
  'dirname("a", { flavor: "windows" })',
  'isInside("a", "b", { flavor: "windows" })',
  'join("a", { flavor: "windows" })',
  'join("a", "b", "c", { flavor: "windows" })',
  'resolve("a", { flavor: "windows" })',
  'joinInside("a", "b", { flavor: "windows" })',
  'joinNames("a", "b", { flavor: "windows" })',
  'join("a", { fallback: "windows" })',
];

/** What TypeScript says of each call, against the built declarations. */
function errorsOf(calls) {
  const lines = ['import * as path from "omnipath-fn";', ...calls.map((call) => `path.${call};`)];
  const folder = folderWith({ "use.mts": lines.join("\n") });
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(PROJECT, join(folder, "node_modules/omnipath-fn"), "junction");
  const options = { strict: true, module: ts.ModuleKind.Node16, types: [], skipLibCheck: true };
  const program = ts.createProgram([`${folder}/use.mts`], options);
  const file = program.getSourceFile(`${folder}/use.mts`);
  const errors = calls.map(() => "");
  for (const { start, messageText } of program.getSemanticDiagnostics(file)) {
    errors[file.getLineAndCharacterOfPosition(start).line - 1] += ts.flattenDiagnosticMessageText(messageText, "\n");
  }
  return errors;
}

test("TypeScript's error for a wrong flavor lists the flavors", () => {
  for (const [index, error] of errorsOf(CALLS).entries()) {
    const unlisted = ["posix", "win32", "slash", "url"].filter((flavor) => !error.includes(`"${flavor}"`));
    expect.soft(unlisted, `${CALLS[index]}: ${error}`).toEqual([]);
  }
});

test("the same calls with a right flavor have no error", () => {
  const calls = CALLS.map((call) => call.replace("windows", "win32"));
  expect(errorsOf(calls)).toEqual(calls.map(() => ""));
});
