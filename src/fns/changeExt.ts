import { readOptions } from "../arguments/options";
import { changeExtOf } from "../features/names/extension";
import { findName } from "../features/names/lastName";
import type { ExtOptions, OptionsArgument, PathInput } from "../utils/types";

/**
 * Replaces the last extension, or adds one where there is none. One that is in `ignoreExts` or longer than
 * `maxSize` is part of the name.
 * @category Extensions
 * @example
 * changeExt("https://example.com/a/b.ts?v=1.2", "js") // => "https://example.com/a/b.js?v=1.2"
 * changeExt("lib.min", "js", { ignoreExts: [".min"] }) // => "lib.min.js"
 */
export function changeExt(path: PathInput, ext: string, options?: OptionsArgument<ExtOptions>): string {
  const settings = readOptions(options);
  return changeExtOf(findName(path, settings), ext, settings);
}

export default changeExt;
