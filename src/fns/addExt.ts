import { readOptions } from "../arguments/options";
import { addExtTo } from "../features/names/extension";
import { findName } from "../features/names/lastName";
import type { OptionsArgument, PathInput } from "../utils/types";

/**
 * Adds an extension, unless the last segment already ends with it.
 * @category Extensions
 * @param ext - The extension. The leading dot is optional.
 * @throws `ERR_INVALID_ARG_VALUE` if `ext` contains a separator, or a character that would start a query or a
 * fragment.
 * @example
 * addExt("a.js", "map") // => "a.js.map"
 * addExt("https://example.com/a.ts?v=1", ".ts") // => "https://example.com/a.ts?v=1"
 */
export function addExt(path: PathInput, ext: string, options?: OptionsArgument): string {
  return addExtTo(findName(path, readOptions(options)), ext);
}

export default addExt;
