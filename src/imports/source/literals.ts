import type { ParseResult } from "oxc-parser";
import { countWithin, keywordOffsets } from "./keywords";
import { findStatements, type Literal } from "./statements";

/**
 * The parser's own list of a module's imports and exports. It spares building the syntax tree, which is most
 * of the cost, but lacks some forms. So it is used only where it accounts for every `import` and `export`
 * outside comments.
 */
function listedLiterals({ module, comments }: ParseResult, code: string): Literal[] | undefined {
  const exports = module.staticExports.filter(({ entries }) => entries.length > 0);
  const starts = new Set([...module.staticImports, ...exports].map(({ start }) => start));
  const others = keywordOffsets(code).filter((offset) => !starts.has(offset));
  if (comments.reduce((sum, comment) => sum + countWithin(comment, others), 0) < others.length) return undefined;

  const requests = [...module.staticImports, ...exports.flatMap(({ entries }) => entries)];
  const byStart = new Map<number, Literal>();
  for (const { moduleRequest } of requests) if (moduleRequest) byStart.set(moduleRequest.start, moduleRequest);
  return [...byStart.values()].sort((a, b) => a.start - b.start);
}

/** Every literal that names a module, in source order. */
export function findLiterals(parsed: ParseResult, code: string): Literal[] {
  return listedLiterals(parsed, code) ?? findStatements(parsed, code).flatMap(({ source }) => source ?? []);
}
