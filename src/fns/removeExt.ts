import { readOptions } from "../arguments/options";
import { removeExtFrom } from "../features/names/extension";
import { findName } from "../features/names/lastName";
import type { OptionsArgument, PathInput } from "../utils/types";

/**
 * Removes this extension, which may hold several, if the last name ends with it.
 * @category Extensions
 * @example
 * removeExt("a.d.ts", ".d.ts") // => "a"
 * removeExt("a.js", "ts") // => "a.js"
 */
export function removeExt(path: PathInput, ext: string, options?: OptionsArgument): string {
  return removeExtFrom(findName(path, readOptions(options)), ext);
}

export default removeExt;
