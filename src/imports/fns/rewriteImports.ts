import { assertString, invalidType } from "../../utils/errors";
import { readOptions, SOURCE_CHECKS } from "../options";
import { applyEdits, type Edit, editLiteral } from "../plan/literal";
import { parseSource } from "../scan/parser";
import { recordOf } from "../scan/record";
import { findStatements } from "../scan/statements";
import type { ImportExportInfo, SourceOptions } from "../types";

/**
 * Returns the code with its specifiers replaced. Quotes are kept, and nothing outside the specifiers changes.
 * @param rewrite Returns the new text of a specifier, or `undefined` to leave it unchanged.
 * @throws `ERR_SOURCE_SYNTAX` if the code has a syntax error, and `ERR_SOURCE_LIMIT` if it exceeds a limit.
 * @example
 * rewriteImports("import './a' // not './b'", (specifier) => `${specifier}.js`) // => "import './a.js' // not './b'"
 */
export function rewriteImports(
  code: string,
  rewrite: (specifier: string, record: ImportExportInfo) => string | undefined,
  options?: SourceOptions | null,
): string {
  assertString(code);
  if (typeof rewrite !== "function") throw invalidType("a function that rewrites a specifier", rewrite);
  const { filename } = readOptions(options, SOURCE_CHECKS);
  const edits: Edit[] = [];
  for (const statement of findStatements(parseSource(code, filename), code)) {
    const literal = statement.source;
    if (!literal) continue;
    const specifier: unknown = rewrite(literal.value, recordOf(statement, code));
    if (specifier === undefined || specifier === literal.value) continue;
    if (typeof specifier !== "string") throw invalidType("the new specifier to be a string or undefined", specifier);
    edits.push(editLiteral(literal, specifier, code[literal.start]));
  }
  return applyEdits(code, edits);
}
