import { readOptions } from "../arguments/options";
import { addFinalSep, findEnd } from "../features/names/trailingSep";
import type { OptionsArgument, PathInput } from "../utils/types";

/**
 * Adds a separator to the end of a path, unless it already has one. In a URL, the separator goes before the query.
 * `""` and `C:` are returned unchanged, because a separator would turn them into root paths.
 * @category Parts and edits
 * @example
 * withTrailingSep("https://example.com/a?next=/b") // => "https://example.com/a/?next=/b"
 * withTrailingSep("C:\\a", { flavor: "win32" }) // => "C:\\a\\"
 * withTrailingSep("") // => ""
 */
export function withTrailingSep(path: PathInput, options?: OptionsArgument): string {
  return addFinalSep(findEnd(path, readOptions(options)));
}

export default withTrailingSep;
