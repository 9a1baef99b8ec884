import * as posix from "../flavors/posix";
import * as slash from "../flavors/slash";
import * as url from "../flavors/url";
import * as win32 from "../flavors/win32";
import { flavorOfPathOrOptions } from "../utils/flavor";
import type { Options, OptionsArgument, PathInput } from "../utils/types";

const SEPARATORS = { posix: posix.sep, win32: win32.sep, slash: slash.sep, url: url.sep };

/**
 * The separator of a path's flavor, of the flavor in the options, or of the host's.
 * @example
 * sep({ flavor: "win32" }) // => "\\"
 * sep("https://example.com") // => "/"
 */
export function sep(options?: Options): string;
export function sep(path: PathInput, options?: OptionsArgument): string;
export function sep(first?: PathInput | Options, second?: OptionsArgument): string {
  return SEPARATORS[flavorOfPathOrOptions(first, second)];
}

export default sep;
