import { readOptions } from "../arguments/options";
import { readExt } from "../features/names/extension";
import { findName, replaceName } from "../features/names/lastName";
import type { OptionsArgument, PathInput } from "../utils/types";

/**
 * Adds an extension, given with or without its dot, unless the last name already ends with it.
 * @category Extensions
 * @example
 * addExt("a.js", "map") // => "a.js.map"
 * addExt("https://example.com/a.ts?v=1", ".ts") // => "https://example.com/a.ts?v=1"
 */
export function addExt(path: PathInput, ext: string, options?: OptionsArgument): string {
  const slot = findName(path, readOptions(options));
  const ending = readExt(ext, slot);
  return slot.name.endsWith(ending) ? slot.text : replaceName(slot, slot.name + ending);
}

export default addExt;
