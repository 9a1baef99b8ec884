import { readOptions } from "../arguments/options";
import { findEnd, removeFinalSeps } from "../features/names/trailingSep";
import type { OptionsArgument, PathInput } from "../utils/types";

/**
 * Removes the separators at the end of a path, unless that would change what the path refers to. A root such as `/`
 * or `C:\` therefore keeps its separator, but the slash after the host of a URL is removed. `s3://bucket/a//` is
 * unchanged, because its slashes are part of the key.
 * @category Parts and edits
 * @example
 * withoutTrailingSep("https://example.com/a//?next=/") // => "https://example.com/a?next=/"
 * withoutTrailingSep("https://example.com/") // => "https://example.com"
 * withoutTrailingSep("C:\\", { flavor: "win32" }) // => "C:\\"
 */
export function withoutTrailingSep(path: PathInput, options?: OptionsArgument): string {
  return removeFinalSeps(findEnd(path, readOptions(options)));
}

export default withoutTrailingSep;
