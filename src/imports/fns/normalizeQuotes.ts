import { assertString } from "../../utils/errors";
import { checkOptions, SOURCE_CHECKS } from "../options";
import { applyEdits } from "../source/edit";
import { findLiterals } from "../source/literals";
import { parseSource } from "../source/parser";
import type { SourceOptions } from "../types";

/**
 * Puts single-quoted specifiers in double quotes. No other string changes.
 * @example
 * normalizeQuotes("import 'a'; f('b')") // => "import \"a\"; f('b')"
 */
export function normalizeQuotes(code: string, options: SourceOptions = {}): string {
  assertString(code);
  checkOptions(options, SOURCE_CHECKS);
  const edits = findLiterals(parseSource(code, options.filename), code)
    .filter(({ start }) => code[start] === "'")
    .map((literal) => ({ literal, specifier: literal.value, quote: '"' }));
  return applyEdits(code, edits).toString();
}
