import { textOf } from "../arguments/paths";
import { afterBase, readBase } from "../flavors/url/base";
import { stripBlanks } from "../flavors/url/cut";
import { afterSlashes } from "../flavors/url/link";
import type { PathInput } from "../utils/types";

/**
 * Returns the rest of a URL after a base, starting with exactly one slash. A URL that does not start with the base is
 * returned unchanged. The base is compared by whole segments, ignoring differences in percent-encoding. If either has
 * a scheme or a host, both must have the same one.
 *
 * The rest is not normalized or decoded, so it can contain `..`. This is not a check for containment; use `isInside`
 * or `namesBelow` for that.
 * @category Web addresses
 * @throws `ERR_INVALID_ARG_VALUE` if the base has a query or a fragment, or cannot have a path, like `mailto:a`.
 * @example
 * withoutBase("/shop/@al/?x=1#top", "/shop") // => "/@al/?x=1#top"
 * withoutBase("/shopping", "/shop") // => "/shopping"
 * withoutBase("https://example.com/shop/a", "https://example.com/shop") // => "/a"
 * withoutBase("https://example.com/shop/a", "/shop") // => "https://example.com/shop/a"
 */
export function withoutBase(url: PathInput, base: PathInput): string {
  const text = textOf(url);
  const rest = afterBase(stripBlanks(text), readBase(textOf(base)));
  return rest === undefined ? text : `/${afterSlashes(rest)}`;
}

export default withoutBase;
