import { asRelativeSpecifier } from "../features/aliases/leadingDots";
import * as slash from "../flavors/windows/slash";
import { invalidValue } from "../utils/errors";

/**
 * The relative specifier with which one file imports another. It always starts with `./` or `../`, so two
 * files under different roots are refused.
 * @category Aliases and specifiers
 * @example
 * toSpecifier("C:\\app\\src\\main.ts", "C:\\app\\src\\lib\\a.ts") // => "./lib/a.ts"
 * toSpecifier("/app/src/main.ts", "/app/.config.js") // => "../.config.js"
 */
export function toSpecifier(fromFile: string, toFile: string): string {
  const route = slash.relative(slash.dirname(fromFile), toFile);
  if (slash.isAbsolute(route)) throw invalidValue(`a file under the same root as ${fromFile}`, toFile);
  return asRelativeSpecifier(route);
}

export default toSpecifier;
