import { assertString, invalidType } from "../../utils/errors";
import { checkOptions, SOURCE_CHECKS } from "../options";
import { editSpecifiers, type Replacer } from "../source/edit";
import { recordOf } from "../source/record";
import type { ImportExportInfo, SourceOptions } from "../types";

/**
 * The code with each specifier replaced by what `rewrite` returns for it; `undefined` leaves one as it is.
 * Quotes are kept, and nothing outside the specifiers changes.
 * @example
 * rewriteImports("import './a' // not './b'", (specifier) => `${specifier}.js`) // => "import './a.js' // not './b'"
 */
export function rewriteImports(
  code: string,
  rewrite: (specifier: string, record: ImportExportInfo) => string | undefined,
  options: SourceOptions = {},
): string {
  assertString(code);
  if (typeof rewrite !== "function") throw invalidType("a function that rewrites a specifier", rewrite);
  checkOptions(options, SOURCE_CHECKS);
  const replace: Replacer = (statement) => {
    const specifier: unknown = rewrite(statement.source.value, recordOf(statement, code));
    if (specifier === undefined || specifier === statement.source.value) return undefined;
    if (typeof specifier !== "string")
      throw invalidType("the rewritten specifier to be a string or undefined", specifier);
    return { specifier };
  };
  return editSpecifiers(code, replace, options).toString();
}
