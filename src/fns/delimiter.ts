import { flavorOfPathOrOptions } from "../arguments/pickFlavor";
import * as posix from "../flavors/posix";
import * as url from "../flavors/url/url";
import * as slash from "../flavors/windows/slash";
import * as win32 from "../flavors/windows/win32";
import type { Options, OptionsArgument, PathInput } from "../utils/types";

const DELIMITERS = { posix: posix.delimiter, win32: win32.delimiter, slash: slash.delimiter, url: url.delimiter };

/**
 * What separates the paths of a list such as `PATH`: `:` in posix, `;` in win32 and slash, nothing in url.
 * @category Flavors and hosts
 * @example
 * delimiter({ flavor: "win32" }) // => ";"
 * delimiter("https://example.com") // => ""
 */
export function delimiter(options?: Options | null): string;
export function delimiter(path: PathInput, options?: OptionsArgument): string;
export function delimiter(first?: PathInput | Options | null, second?: OptionsArgument): string {
  return DELIMITERS[flavorOfPathOrOptions(first, second)];
}

export default delimiter;
