import { readOptions } from "../arguments/options";
import { findEnd } from "../features/names/trailingSep";
import type { OptionsArgument, PathInput } from "../utils/types";

/**
 * Checks whether a path ends with a separator. The path is not normalized first, and the query and the fragment are
 * ignored.
 * @category Parts and edits
 * @example
 * hasTrailingSep("https://example.com/a/?x") // => true
 * hasTrailingSep("https://example.com/a?x=/") // => false
 * hasTrailingSep("a\\", { flavor: "win32" }) // => true
 */
export function hasTrailingSep(path: PathInput, options?: OptionsArgument): boolean {
  return findEnd(path, readOptions(options)).separators !== "";
}

export default hasTrailingSep;
