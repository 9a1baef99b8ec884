import { readdirSync, readFileSync } from "node:fs";
import ts from "typescript";

const SOURCE = new URL("../src/", import.meta.url);

export function sourceFiles(folder) {
  const names = readdirSync(new URL(folder, SOURCE)).filter((name) => name.endsWith(".ts"));
  return names.sort().map((name) => `${folder}/${name}`);
}

function parseComment(statement) {
  const lines = (statement.jsDoc?.at(-1).getText() ?? "").slice(3, -2).split("\n");
  const [description, example = ""] = lines
    .map((line) => line.replace(/^\s*\*? ?/, ""))
    .join("\n")
    .split("@example");
  return { description: description.trim(), example: example.trim() };
}

/** The top-level declarations of a file under `src`, with their doc comments. Overloads count as one. */
export function declarationsOf(file) {
  const source = ts.createSourceFile(file, readFileSync(new URL(file, SOURCE), "utf8"), ts.ScriptTarget.Latest, true);
  const found = new Map();
  for (const statement of source.statements) {
    const name = (statement.name ?? statement.declarationList?.declarations[0].name)?.getText();
    if (!name) continue;
    const isFunction = ts.isFunctionDeclaration(statement);
    const isExported = statement.modifiers?.some(({ kind }) => kind === ts.SyntaxKind.ExportKeyword) ?? false;
    const isType = ts.isInterfaceDeclaration(statement) || ts.isTypeAliasDeclaration(statement);
    const end = isFunction ? (statement.body?.getStart() ?? statement.end - 1) : statement.end;
    const text = source.text
      .slice(statement.getStart(), end)
      .replace(/^export /, "")
      .trim();
    const earlier = found.get(name);
    if (!earlier) found.set(name, { name, isFunction, isType, isExported, texts: [text], ...parseComment(statement) });
    else if (isFunction && !statement.body) earlier.texts.push(text);
  }
  return [...found.values()];
}
