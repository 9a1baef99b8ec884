import { assertString } from "../../utils/errors";
import { checkOptions, SOURCE_CHECKS } from "../options";
import { editSpecifiers, type Replacer } from "../source/edit";
import type { SourceOptions } from "../types";

/**
 * Puts single-quoted specifiers in double quotes. No other string changes.
 * @example
 * normalizeQuotes("import 'a'; f('b')") // => "import \"a\"; f('b')"
 */
export function normalizeQuotes(code: string, options: SourceOptions = {}): string {
  assertString(code);
  checkOptions(options, SOURCE_CHECKS);
  const replace: Replacer = ({ source }) =>
    code[source.start] === "'" ? { specifier: source.value, quote: '"' } : undefined;
  return editSpecifiers(code, replace, options).toString();
}
