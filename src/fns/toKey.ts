import { readOptions } from "../arguments/options";
import { readingOf, resolvedPlace } from "../features/places/sides";
import type { CompareOptions, OptionsArgument, PathInput } from "../utils/types";

/**
 * Text for a `Map` or a `Set`. Two paths of one flavor have the same key exactly where `isSame` holds with the
 * same options, and under `auto` a `file:` URL has the key of its path. A key is no path and is not for
 * storing: its form may change.
 * @category Comparing
 * @example
 * toKey("C:\\App\\a", { flavor: "win32" }) === toKey("c:/app/x/../A/", { flavor: "win32" }) // => true
 * toKey("file:///srv/a%20b") === toKey("/srv/a b") // => true
 */
export function toKey(path: PathInput, options?: OptionsArgument<CompareOptions>): string {
  const settings = readOptions(options);
  return resolvedPlace(path, readingOf([path], settings), settings).key || "/";
}

export default toKey;
