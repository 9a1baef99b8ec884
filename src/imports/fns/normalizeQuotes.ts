import { assertString } from "../../utils/errors";
import { readOptions, SOURCE_CHECKS } from "../options";
import { applyEdits, editLiteral } from "../plan/literal";
import { parseSource } from "../scan/parser";
import { findLiterals } from "../scan/statements";
import type { SourceOptions } from "../types";

/**
 * Returns the code with its single-quoted specifiers in double quotes. No other string changes.
 * @throws `ERR_SOURCE_SYNTAX` if the code has a syntax error, and `ERR_SOURCE_LIMIT` if it exceeds a limit.
 * @example
 * normalizeQuotes("import 'a'; f('b')") // => "import \"a\"; f('b')"
 */
export function normalizeQuotes(code: string, options?: SourceOptions | null): string {
  assertString(code);
  const { filename } = readOptions(options, SOURCE_CHECKS);
  const edits = findLiterals(parseSource(code, filename), code)
    .filter(({ start }) => code[start] === "'")
    .map((literal) => editLiteral(literal, literal.value, '"'));
  return applyEdits(code, edits);
}
