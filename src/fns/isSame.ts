import { readOptions } from "../arguments/options";
import { readingOf, resolvedPlace } from "../features/places/sides";
import type { CompareOptions, OptionsArgument, PathInput } from "../utils/types";

/**
 * Whether both resolve to the same place. A final separator, `\\?\`, credentials, a query and a fragment
 * make no difference. It reads text, not the disk, so links are not followed, and on Windows it does not
 * see through a final dot (`a.`), a stream name (`a::$DATA`) or a short name (`PROGRA~1`).
 * @category Comparing
 * @example
 * isSame("C:\\App\\", "c:/app/x/..", { flavor: "win32" }) // => true
 * isSame("/a", "/A") // => false
 * isSame("/a", "/A", { ignoreCase: true }) // => true
 */
export function isSame(a: PathInput, b: PathInput, options?: OptionsArgument<CompareOptions>): boolean {
  const settings = readOptions(options);
  const reading = readingOf([a, b], settings);
  return resolvedPlace(a, reading, settings).key === resolvedPlace(b, reading, settings).key;
}

export default isSame;
