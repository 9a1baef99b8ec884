import { readOptions } from "../arguments/options";
import { findDescent, isBelow } from "../features/places/sides";
import type { CompareOptions, OptionsArgument, PathInput } from "../utils/types";

/**
 * Whether `child` lies strictly below `parent`. Both are resolved, then compared by whole segments. It
 * reads text, not the disk, so links are not followed. Under `auto`, a file path may be compared with a
 * `file:` URL, which is then read as `fromUrl` reads it.
 * @category Comparing
 * @example
 * isInside("/a/b", "/a") // => true
 * isInside("/ab", "/a") // => false
 * isInside("/app/pub/x?/../../secret", new URL("file:///app/pub/")) // => false
 * isInside("https://example.com/api/%2e%2e/x", "https://example.com/api") // => false
 */
export function isInside(child: PathInput, parent: PathInput, options?: OptionsArgument<CompareOptions>): boolean {
  return isBelow(findDescent(child, parent, readOptions(options)));
}

export default isInside;
