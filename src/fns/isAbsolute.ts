import { readOptions } from "../arguments/options";
import { barePath } from "../arguments/paths";
import { flavorOf } from "../arguments/pickFlavor";
import * as posix from "../flavors/posix";
import * as url from "../flavors/url/url";
import * as slash from "../flavors/windows/slash";
import * as win32 from "../flavors/windows/win32";
import type { OptionsArgument, PathInput } from "../utils/types";

const RULES = { posix: posix.isAbsolute, win32: win32.isAbsolute, slash: slash.isAbsolute, url: url.isAbsolute };

/**
 * Whether the path starts at a root, or the URL has a scheme or a host.
 * @category Reading
 * @example
 * isAbsolute("/a") // => true
 * isAbsolute("C:a", { flavor: "win32" }) // => false
 * isAbsolute("https://example.com") // => true
 */
export function isAbsolute(path: PathInput, options?: OptionsArgument): boolean {
  const settings = readOptions(options);
  const flavor = flavorOf(path, settings);
  return RULES[flavor](barePath(path, flavor, settings));
}

export default isAbsolute;
