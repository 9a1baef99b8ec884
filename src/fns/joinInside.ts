import { popOptions } from "../arguments/options";
import { barePath, textOf, withText } from "../arguments/paths";
import { flavorOf } from "../arguments/pickFlavor";
import { joinPaths } from "../arguments/suffixes";
import { assertStayInside, joinInsideUrl } from "../features/places/stayInside";
import type { PathInput, PathsAndOptions, PathsThenOptions } from "../utils/types";
import { normalize } from "./normalize";

/**
 * `join` for parts you do not trust: the result is `root` or lies below it. It throws `ERR_PATH_ESCAPE` if
 * a part is absolute, names a drive, scheme or host, holds NUL, or climbs above the root at any point.
 * win32 and slash also refuse what `isReservedOnWindows` flags, and url tests each part percent-decoded
 * too. It reads text, not the disk, so a link inside the root can still lead out of it.
 *
 * Only the path is guarded. As in `join`, a part's query replaces the root's; and with `allowFileQuery` or
 * `allowFileHash`, open the `pathname` of the parsed result, never the whole. The parts are path text, so in a
 * URL `#` starts a fragment: to add a file's name or an id, use `joinNames`, and to map a request to a file,
 * `namesBelow` with it.
 * @category Joining and resolving
 * @example
 * joinInside("/srv/files", "a/../b.txt") // => "/srv/files/b.txt"
 * joinInside("/srv/files", "../files/b.txt") // throws ERR_PATH_ESCAPE
 * joinInside("https://example.com/pub", "..%2Fprivate") // throws ERR_PATH_ESCAPE
 */
export function joinInside(root: PathInput, ...args: PathsThenOptions): string;
export function joinInside(root: PathInput, ...args: PathsAndOptions): string;
export function joinInside(root: PathInput, ...args: PathsAndOptions): string {
  const given = popOptions(args);
  const flavor = flavorOf(root, given);
  const settings = { ...given, flavor };
  const parts = args as PathInput[];
  const texts = parts.map((part) => textOf(part));
  if (flavor === "url") return joinInsideUrl(textOf(root), texts);
  // Once normalized, `C:` and `\\server` cannot turn into other roots when a part is added.
  const start = normalize(root, settings);
  const paths = parts.map((part) => barePath(part, flavor, settings));
  assertStayInside(paths, texts, flavor);
  return joinPaths([withText(root, start), ...parts], flavor, settings);
}

export default joinInside;
