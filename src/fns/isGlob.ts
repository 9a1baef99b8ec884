import { hasMagic, readPattern } from "../features/globs/syntax";
import type { OptionsArgument, PathInput } from "../utils/types";

/**
 * Checks whether a string contains glob syntax that `matchesGlob` understands: a wildcard, a character class, a
 * group such as `+(a|b)`, or braces that expand.
 * @category Globs
 * @example
 * isGlob("src/*.{js,ts}") // => true
 * isGlob("app/(shop)/{a}") // => false
 */
export function isGlob(text: PathInput, options?: OptionsArgument): boolean {
  return hasMagic(readPattern(text, options));
}

export default isGlob;
