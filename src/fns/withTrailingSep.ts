import { readOptions } from "../arguments/options";
import { stillPlain } from "../features/names/asData";
import { findEnd } from "../features/names/trailingSep";
import { sepOf } from "../flavors/traits";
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
  const { flavor, text, head, separators, suffix, canGain } = findEnd(path, readOptions(options));
  if (separators || !canGain) return text;
  return (flavor === "url" ? `${head}/` : stillPlain(head + sepOf(flavor), head)) + suffix;
}

export default withTrailingSep;
