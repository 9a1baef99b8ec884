import { readOptions } from "../arguments/options";
import { comparePlaces, placeForSorting } from "../features/places/order";
import type { CompareOptions, OptionsArgument, PathInput } from "../utils/types";

/**
 * Compares two paths for sorting, so that a folder comes directly before its contents. It normalizes both paths and
 * compares them name by name, by UTF-16 code units. Paths that have a root come before relative paths. Letter case,
 * percent escapes, queries and fragments are treated as in `isSame`. The working directory and the locale are not
 * used.
 * @category Comparing
 * @returns -1 if `a` comes first, 1 if `b` comes first, and 0 if they are two ways to write the same path.
 * @throws `ERR_INVALID_URL` if a URL is not valid.
 * @example
 * ["app-x/a.js", "app/a.js", "app"].sort(comparePaths) // => ["app", "app/a.js", "app-x/a.js"]
 * comparePaths("C:/App/", "c:\\app", { flavor: "win32" }) // => 0
 */
export function comparePaths(a: PathInput, b: PathInput, options?: OptionsArgument<CompareOptions>): number {
  const settings = readOptions(options);
  return comparePlaces(placeForSorting(a, settings), placeForSorting(b, settings));
}

export default comparePaths;
