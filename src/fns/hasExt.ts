import { readOptions } from "../arguments/options";
import { endsWithExt } from "../features/names/extension";
import { findName } from "../features/names/lastName";
import type { CompareOptions, OptionsArgument, PathInput } from "../utils/types";

/**
 * Checks whether the last segment ends with an extension. A dot at the start of the segment, as in `.env`, does not
 * start an extension. The check is case-sensitive in every flavor, unless you set `ignoreCase`.
 * @category Extensions
 * @param exts - An extension, or a list of extensions of which one must match. The leading dot is optional, and an
 * extension may have several parts, such as `.d.ts`.
 * @throws `ERR_INVALID_ARG_VALUE` if an extension contains a separator, or a character that would start a query or a
 * fragment.
 * @example
 * hasExt("https://example.com/a.tar.gz?v=1", "tar.gz") // => true
 * hasExt("A.JPG", [".png", ".jpg"], { ignoreCase: true }) // => true
 * hasExt(".env", "env") // => false
 */
export function hasExt(
  path: PathInput,
  exts: string | readonly string[],
  options?: OptionsArgument<CompareOptions>,
): boolean {
  const settings = readOptions(options);
  return endsWithExt(findName(path, settings), exts, settings);
}

export default hasExt;
