import { cpSync } from "node:fs";
import ts from "typescript";
import { expect, test } from "vitest";
import { convertImportPaths, convertImportsAliasToRelative, convertImportsExt } from "../../src/imports";
import { folderWith, PROJECT, snapshot } from "../support/folder";

/** What rxjs lacks. */
const MORE = {
  "more/index.ts":
    'export * from "./utils"; export * from "./user.service"; export type * from "./shapes"; import "./esm.mjs";',
  "more/utils/index.ts": 'import "..";\nexport type T = import("../shapes").Shape;',
  "more/utils/cli.ts": '#!/usr/bin/env node\nimport ".";\nimport view = require("../view");',
  "more/user.service.ts":
    'import { Subject } from "../internal/Subject";\n@Injectable() export class Users { constructor(@Inject() s: Subject<1>) {} }',
  "more/shapes.d.ts": 'import "../operators";\nexport interface Shape {}',
  "more/esm.mts": 'await import("./legacy");',
  "more/view.tsx": 'import "./legacy"; export const view = <T,>(p: T) => <p>import "./legacy"</p>;',
  "more/legacy.js": 'import "./view"; export default <p>don\'t import "./view"</p>;',
};

function specifierNodes(source) {
  const found = [];
  (function visit(node) {
    if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) found.push(node.moduleSpecifier);
    else if (ts.isExternalModuleReference(node)) found.push(node.expression);
    else if (ts.isImportTypeNode(node)) found.push(node.argument.literal);
    else if (ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword)
      found.push(node.arguments[0]);
    ts.forEachChild(node, visit);
  })(source);
  return found.filter(Boolean);
}

/** TypeScript's view of a tree: each specifier, the file it leads to, and all the bytes between specifiers. */
function survey(folder) {
  const options = {
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    allowJs: true,
    paths: { "@/*": [`${folder}/*`] },
  };
  const view = { specifiers: [], targets: [], between: [] };
  for (const [name, text] of Object.entries(snapshot(folder)).sort()) {
    const file = `${folder}/${name}`;
    let at = 0;
    for (const node of specifierNodes(ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true))) {
      view.specifiers.push(node.text);
      view.targets.push(ts.resolveModuleName(node.text, file, options, ts.sys).resolvedModule?.resolvedFileName);
      view.between.push(text.slice(at, node.getStart() + 1));
      at = node.end - 1;
    }
    view.between.push(text.slice(at));
  }
  return view;
}

test("the source of rxjs gains .js, goes to aliases and comes back, and each import leads where it did", async () => {
  const folder = folderWith(MORE);
  cpSync(`${PROJECT}/node_modules/rxjs/src`, folder, { recursive: true });
  const before = survey(folder);
  expect(before.targets.filter(Boolean).length).toBeGreaterThan(1000);

  async function step(run, pattern) {
    await run();
    const after = survey(folder);
    expect(after.targets).toEqual(before.targets);
    expect(after.between).toEqual(before.between);
    expect(after.specifiers.filter((specifier, index) => before.targets[index] && !pattern.test(specifier))).toEqual(
      [],
    );
    expect(await run(), "a second run").toEqual([]);
  }
  await step(() => convertImportsExt({ targetDir: folder, extFrom: "none", extTo: "js" }), /^\..*\.m?js$/);
  await step(() => convertImportPaths({ baseDir: folder, fromType: "relative", toType: "alias" }), /^@\/.*\.m?js$/);
  await step(() => convertImportsAliasToRelative({ targetDir: folder, aliasToReplace: "@" }), /^\..*\.m?js$/);
});
