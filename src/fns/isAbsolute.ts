import { readOptions } from "../arguments/options";
import { barePath } from "../arguments/paths";
import { flavorOf } from "../arguments/pickFlavor";
import { IS_ABSOLUTE } from "../flavors/rules";
import type { OptionsArgument, PathInput } from "../utils/types";

/**
 * Checks whether a path starts at a root. A URL is absolute if it has a scheme or a host, or if its path starts with
 * a slash.
 * @category Reading a path
 * @example
 * isAbsolute("/a") // => true
 * isAbsolute("C:a", { flavor: "win32" }) // => false
 * isAbsolute("https://example.com") // => true
 */
export function isAbsolute(path: PathInput, options?: OptionsArgument): boolean {
  const settings = readOptions(options);
  const flavor = flavorOf(path, settings);
  return IS_ABSOLUTE[flavor](barePath(path, flavor, settings));
}

export default isAbsolute;
