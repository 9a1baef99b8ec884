import { readOptions } from "../arguments/options";
import { flavorOf } from "../arguments/pickFlavor";
import type { OptionsArgument, PathInput } from "../utils/types";

/**
 * Whether the path is read as a URL: it starts with `scheme://` or `file:/`, is a URL object, or the flavor
 * is url, as it is for all text in a browser unless `fallback` says otherwise.
 * @category Flavors and platforms
 * @example
 * isUrl("file:///a") // => true
 * isUrl("C://a") // => false
 * isUrl("a", { flavor: "url" }) // => true
 */
export function isUrl(path: PathInput, options?: OptionsArgument): boolean {
  return flavorOf(path, readOptions(options)) === "url";
}

export default isUrl;
