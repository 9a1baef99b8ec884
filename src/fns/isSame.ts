import { readOptions } from "../arguments/options";
import { depthBelow } from "../features/places/depthBelow";
import type { CompareOptions, OptionsArgument, PathInput } from "../utils/types";

/**
 * Whether both resolve to the same place. A final separator, `\\?\`, credentials, a query and a fragment
 * make no difference. It reads text, not the disk, so links are not followed.
 * @category Comparing
 * @example
 * isSame("C:\\App\\", "c:/app/x/..", { flavor: "win32" }) // => true
 * isSame("/a", "/A") // => false
 * isSame("/a", "/A", { ignoreCase: true }) // => true
 */
export function isSame(a: PathInput, b: PathInput, options?: OptionsArgument<CompareOptions>): boolean {
  return depthBelow(a, b, readOptions(options)) === 0;
}

export default isSame;
