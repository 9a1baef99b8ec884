import { popOptions } from "../arguments/options";
import { flavorOf } from "../arguments/pickFlavor";
import { addNames } from "../features/names/asData";
import type { Name, Options, PathInput } from "../utils/types";

/**
 * Adds each name as exactly one segment. A name is literal text or an integer, such as a file's name or a
 * user's id. In a URL it is escaped as by `encodeURIComponent`; the base keeps its query, its fragment and
 * any doubled slashes.
 *
 * It throws `ERR_PATH_ESCAPE` for `""`, `.`, `..` and NUL; in url for a name with `..` between separators; and
 * in a file flavor for a name that holds a separator or, in win32 and slash, that Windows reserves.
 *
 * An object in the last place is the options. Pass them after names that come from JSON, so that `{}` is refused.
 * @category Names
 * @example
 * joinNames("https://example.com/files?key=1", "pack #2.zip") // => "https://example.com/files/pack%20%232.zip?key=1"
 * joinNames("/srv/users", 42, "C#.md") // => "/srv/users/42/C#.md"
 * joinNames("/srv/users", "../root") // throws ERR_PATH_ESCAPE
 */
export function joinNames(base: PathInput, ...args: [...names: Name[], options: Options]): string;
export function joinNames(base: PathInput, ...args: Name[] | [...names: Name[], options: Options]): string;
export function joinNames(base: PathInput, ...args: (Name | Options)[]): string {
  const settings = popOptions(args);
  return addNames(base, args, flavorOf(base, settings), settings);
}

export default joinNames;
