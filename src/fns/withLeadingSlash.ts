import { textOf } from "../arguments/paths";
import { stripBlanks } from "../flavors/url/cut";
import { afterSlashes, startsWithOrigin } from "../flavors/url/link";
import type { PathInput } from "../utils/types";

/**
 * Makes a relative URL start with a slash. A URL that has its own scheme or host is returned unchanged, and no other
 * URL gets one. The text is not normalized and can contain `..`, so this is not a check for containment.
 * @category Web addresses
 * @example
 * withLeadingSlash("docs/a?x=1") // => "/docs/a?x=1"
 * withLeadingSlash("") // => "/"
 * withLeadingSlash("https://example.com/a") // => "https://example.com/a"
 */
export function withLeadingSlash(url: PathInput): string {
  const text = textOf(url);
  const link = stripBlanks(text);
  if (startsWithOrigin(link)) return text;
  return link[0] === "/" ? link : `/${afterSlashes(link)}`;
}

export default withLeadingSlash;
