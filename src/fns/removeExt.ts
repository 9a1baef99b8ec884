import { readOptions } from "../arguments/options";
import { removeExtFrom } from "../features/names/extension";
import { findName } from "../features/names/lastName";
import type { OptionsArgument, PathInput } from "../utils/types";

/**
 * Removes the given extension if the last segment ends with it. To remove any extension, use `trimExt`.
 * @category Extensions
 * @param ext - The extension. The leading dot is optional, and the extension may have several parts, such as
 * `.d.ts`.
 * @throws `ERR_INVALID_ARG_VALUE` if `ext` contains a separator, or a character that would start a query or a
 * fragment.
 * @example
 * removeExt("a.d.ts", ".d.ts") // => "a"
 * removeExt("a.js", "ts") // => "a.js"
 */
export function removeExt(path: PathInput, ext: string, options?: OptionsArgument): string {
  return removeExtFrom(findName(path, readOptions(options)), ext);
}

export default removeExt;
