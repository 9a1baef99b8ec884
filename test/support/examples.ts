import ts from "typescript";
import { expect } from "vitest";

const AsyncFunction = (async () => {}).constructor;

/** The module in which the docs say that an example runs. */
const MODULE_URL = "file:///srv/my%20app/main.js";

/** Calls `run`, and checks it against what a doc promises: `=> value` or `throws CODE`. */
async function check(source, run, promise) {
  if (promise.code) await expect(run(), source).rejects.toMatchObject({ code: promise.code });
  else expect(await run(), source).toEqual(promise.value);
}

function compileStatement(statement, code) {
  const text = statement.getText();
  if (ts.isImportDeclaration(statement)) {
    const { name, namedBindings } = statement.importClause;
    const module = `await $load(${statement.moduleSpecifier.getText()})`;
    if (namedBindings && ts.isNamespaceImport(namedBindings)) return `const ${namedBindings.name.text} = ${module};`;
    const names = [name && `default: ${name.text}`, namedBindings?.getText().slice(1, -1).replaceAll(" as ", ": ")];
    return `const { ${names.filter(Boolean)} } = ${module};`;
  }
  if (!ts.isExpressionStatement(statement)) return text;
  const [, value, errorCode] = /^\s*\/\/ (?:=> (.+)|throws (\w+))/.exec(code.slice(statement.end)) ?? [];
  if (!value && !errorCode) throw new Error(`This example asserts nothing: ${text}`);
  const promise = value ? `{ value: ${value} }` : `{ code: "${errorCode}" }`;
  return `await $check(${JSON.stringify(text)}, async () => (${statement.expression.getText()}), ${promise});`;
}

/** Runs an example. Each expression in it must be followed by `// => value` or `// throws CODE`. */
export async function runExample(example, scope, load) {
  const code = example.replaceAll("import.meta.url", JSON.stringify(MODULE_URL));
  const { statements } = ts.createSourceFile("example.js", code, ts.ScriptTarget.Latest, true);
  if (!statements.some(ts.isExpressionStatement)) throw new Error(`This example asserts nothing: ${code}`);
  const body = statements.map((statement) => compileStatement(statement, code)).join("\n");
  const { default: _, ...names } = scope;
  // In a block, so that an import may shadow a name of the scope.
  await new AsyncFunction("$load", "$check", ...Object.keys(names), `{${body}}`)(load, check, ...Object.values(names));
}

/**
 * The rows of each Markdown table that follows a `<!-- compare THEIRS OURS -->` line. Their first three
 * cells are code: a call, their result and ours. `a` → `b` in the first cell means a different call on each side.
 */
export function comparisonsIn(markdown) {
  return [...markdown.matchAll(/<!-- compare (\S+) (\S+) -->\n\n((?:\|.*\n)+)/g)].flatMap(([, theirs, ours, table]) =>
    table
      .trim()
      .split("\n")
      .slice(2)
      .map((row) => {
        const cells = row.split(" | ").map((cell) => [...cell.matchAll(/`([^`]+)`/g)].map(([, code]) => code));
        const [[theirCall, ourCall = theirCall], [theirResult], [ourResult]] = cells;
        const example = (call, result) => `(${call}) // ${result.startsWith("throws ") ? result : `=> ${result}`}`;
        return { theirs, ours, theirExample: example(theirCall, theirResult), ourExample: example(ourCall, ourResult) };
      }),
  );
}
