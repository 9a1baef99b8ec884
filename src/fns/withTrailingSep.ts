import { readOptions } from "../arguments/options";
import { addFinalSep, findEnd } from "../features/names/trailingSep";
import type { OptionsArgument, PathInput } from "../utils/types";

/**
 * The path with a final separator, before any query. What is named does not change, so `""` and `C:` gain
 * nothing.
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
