import { readOptions } from "../arguments/options";
import { readExt } from "../features/names/extension";
import { findName, replaceName } from "../features/names/lastName";
import type { OptionsArgument, PathInput } from "../utils/types";

/**
 * Removes this extension, which may hold several, if the last name ends with it.
 * @category Extensions
 * @example
 * removeExt("a.d.ts", ".d.ts") // => "a"
 * removeExt("a.js", "ts") // => "a.js"
 */
export function removeExt(path: PathInput, ext: string, options?: OptionsArgument): string {
  const slot = findName(path, readOptions(options));
  const ending = readExt(ext, slot);
  return ending && slot.name.endsWith(ending) ? replaceName(slot, slot.name.slice(0, -ending.length)) : slot.text;
}

export default removeExt;
