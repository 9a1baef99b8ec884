import { readOptions } from "../arguments/options";
import { endsWithExt } from "../features/names/extension";
import { findName } from "../features/names/lastName";
import type { CompareOptions, OptionsArgument, PathInput } from "../utils/types";

/**
 * Whether the last name ends with this extension, or with one of several. An extension may hold several and go
 * without its dot. A leading dot starts none. Letter case counts in every flavor, unless `ignoreCase` is set.
 * @category Extensions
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
