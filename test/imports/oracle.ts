import { readFileSync } from "node:fs";
import { dirname, relative } from "node:path";
import { ResolverFactory } from "oxc-resolver";
import ts from "typescript";
import { snapshot } from "../support/folder";

const SCRIPT = /\.[cm]?[jt]sx?$/;
const COMPONENT = /\.(vue|svelte)$/;
const CONFIG = /(^|\/)tsconfig[^/]*\.json$/;
const CONFIG_PATH = /"\.\.?\/[^"]*"/g;
const AROUND_SCRIPTS = /(^|<\/script>).*?(<script[^>]*>|$)/gs;

/** The specifiers that TypeScript finds in a file, with their offsets. */
function specifiersIn(name, text) {
  if (!SCRIPT.test(name) && !COMPONENT.test(name)) return [];
  const code = COMPONENT.test(name) ? text.replace(AROUND_SCRIPTS, (markup) => " ".repeat(markup.length)) : text;
  const found = [];
  (function visit(node) {
    if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) found.push(node.moduleSpecifier);
    if (ts.isCallExpression(node) && ["import", "require"].includes(node.expression.getText())) {
      found.push(node.arguments[0]);
    }
    ts.forEachChild(node, visit);
  })(ts.createSourceFile(name, code, ts.ScriptTarget.Latest, true));
  return found.filter((node) => node && ts.isStringLiteralLike(node));
}

/**
 * The working directory as TypeScript's parser and oxc-resolver see it. For each file: its specifiers, the file
 * that each leads to, and all the bytes between them.
 */
export function survey(tsconfig = "tsconfig.json") {
  const root = process.cwd();
  const { compilerOptions } = ts.parseConfigFileTextToJson(tsconfig, readFileSync(tsconfig, "utf8")).config;
  const alias = Object.fromEntries(
    Object.entries(compilerOptions.paths ?? {}).map(([key, targets]) => [
      key,
      targets.map((target) => `${root}/${compilerOptions.baseUrl ?? "."}/${target}`),
    ]),
  );
  const resolver = new ResolverFactory({
    alias,
    extensions: [".ts", ".tsx", ".js", ".jsx", ".json"],
    extensionAlias: { ".js": [".ts", ".tsx", ".js"] },
    modules: [],
  });
  const entries = Object.entries(snapshot(root)).map(([name, text]) => {
    const file = { specifiers: [], targets: [], between: [] };
    let at = 0;
    for (const node of specifiersIn(name, text)) {
      const { path } = resolver.sync(dirname(`${root}/${name}`), node.text.split("?")[0]);
      file.specifiers.push(node.text);
      file.targets.push(path && relative(root, path).replaceAll("\\", "/"));
      file.between.push(text.slice(at, node.getStart() + 1));
      at = node.end - 1;
    }
    // The paths in a config may change. The resolver above reads them.
    file.between.push(CONFIG.test(name) ? text.replace(CONFIG_PATH, "") : text.slice(at));
    return [name, file];
  });
  return Object.fromEntries(entries);
}

/** What must not change in a survey, with each path as it is after some moves. */
export function essence(files, moves = []) {
  const moved = (path) => {
    const move = moves.find(({ from }) => `${path}/`.startsWith(`${from}/`));
    return move ? move.to + path.slice(move.from.length) : path;
  };
  return Object.fromEntries(
    Object.entries(files).map(([name, { targets, between }]) => [
      moved(name),
      { targets: targets.map(moved), between },
    ]),
  );
}
