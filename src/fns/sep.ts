import { flavorOfPathOrOptions } from "../arguments/pickFlavor";
import * as posix from "../flavors/posix";
import * as url from "../flavors/url/url";
import * as slash from "../flavors/windows/slash";
import * as win32 from "../flavors/windows/win32";
import type { Options, OptionsArgument, PathInput } from "../utils/types";

const SEPARATORS = { posix: posix.sep, win32: win32.sep, slash: slash.sep, url: url.sep };

/**
 * The separator of a path's flavor, of the flavor in the options, or of the host's.
 * @category Flavors and hosts
 * @example
 * sep({ flavor: "win32" }) // => "\\"
 * sep("https://example.com") // => "/"
 */
export function sep(options?: Options | null): string;
export function sep(path: PathInput, options?: OptionsArgument): string;
export function sep(first?: PathInput | Options | null, second?: OptionsArgument): string {
  return SEPARATORS[flavorOfPathOrOptions(first, second)];
}

export default sep;
