import { assertGlobal } from "../flavors/url/platform";
import type { OptionsArgument, PathInput } from "../utils/types";
import { toUrlString } from "./toUrlString";

/**
 * A file path as a `file:` URL, as `pathToFileURL` gives it. A URL stays a URL under any flavor, and a
 * reference is resolved against `cwd`. `fromUrl` gives the same place back; a path that no URL can name is refused.
 * @category File URLs
 * @example
 * toUrl("/dir/C#").pathname // => "/dir/C%23"
 * toUrl("https://example.com/a", { flavor: "win32" }).host // => "example.com"
 */
export function toUrl(path: PathInput, options?: OptionsArgument): URL {
  assertGlobal("URL");
  return new URL(toUrlString(path, options));
}

export default toUrl;
