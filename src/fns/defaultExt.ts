import { readOptions } from "../arguments/options";
import { addMissingExtTo } from "../features/names/extension";
import { findName } from "../features/names/lastName";
import type { ExtOptions, OptionsArgument, PathInput } from "../utils/types";

/**
 * Adds an extension only if the last name has none. One that is in `ignoreExts` or longer than `maxSize`
 * counts as none.
 * @category Extensions
 * @example
 * defaultExt("a", "js") // => "a.js"
 * defaultExt("a.ts", "js") // => "a.ts"
 */
export function defaultExt(path: PathInput, ext: string, options?: OptionsArgument<ExtOptions>): string {
  const settings = readOptions(options);
  return addMissingExtTo(findName(path, settings), ext, settings);
}

export default defaultExt;
