import { readOptions } from "../arguments/options";
import { readExt } from "../features/names/extension";
import { findName } from "../features/names/lastName";
import { comparable } from "../features/places/key";
import type { CompareOptions, OptionsArgument, PathInput } from "../utils/types";

/**
 * Whether the last name ends with this extension, or with one of several. An extension may hold several and go
 * without its dot. A leading dot starts none. Letter case counts in every flavor, unless `ignoreCase` is set.
 * @category Extensions
 * @example
 * hasExt("https://example.com/a.tar.gz?v=1", "tar.gz") // => true
 * hasExt("A.JPG", [".png", ".jpg"], { ignoreCase: true }) // => true
 * hasExt(".env", "env") // => false
 */
export function hasExt(
  path: PathInput,
  exts: string | readonly string[],
  options?: OptionsArgument<CompareOptions>,
): boolean {
  const settings = readOptions(options);
  const slot = findName(path, settings);
  const name = comparable(slot.name, slot.flavor, settings);
  // All are read first, so that a bad one is refused whatever the path.
  const endings = (Array.isArray(exts) ? exts : [exts]).map((ext) =>
    comparable(readExt(ext, slot), slot.flavor, settings),
  );
  return endings.some((ending) => ending !== "" && name.length > ending.length && name.endsWith(ending));
}

export default hasExt;
