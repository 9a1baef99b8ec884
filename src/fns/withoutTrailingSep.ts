import { readOptions } from "../arguments/options";
import { findEnd, removeFinalSeps } from "../features/names/trailingSep";
import type { OptionsArgument, PathInput } from "../utils/types";

/**
 * The path without its final separators. What is named does not change, so a root keeps its separator, except
 * after a URL's host, and so does the empty name in `s3://bucket/a//`.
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
