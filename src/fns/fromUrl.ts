import { readOptions } from "../arguments/options";
import { isUrlObject, textOf } from "../arguments/paths";
import { flavorOf, namedFlavor, plainFlavor } from "../arguments/pickFlavor";
import { keptSuffix } from "../features/places/keptSuffix";
import { hasFileScheme, isUrlText } from "../flavors/url/text";
import { urlToPath } from "../flavors/url/toPath";
import type { OptionsArgument, PathInput } from "../utils/types";

/**
 * The file path that a `file:` URL names, as `fileURLToPath` gives it and with its error codes. The flavor
 * is that of the result: the host's by default, posix in a browser. A stray `%` is read as itself, and a
 * plain path comes back unchanged. The query and the fragment are dropped unless they are allowed. In win32
 * and slash, `file:////server/share` is a share.
 * @category File URLs
 * @example
 * fromUrl("file:///C:/my%20app/a.js", { flavor: "win32" }) // => "C:\\my app\\a.js"
 * fromUrl("file:///app/100%.js") // => "/app/100%.js"
 * fromUrl("/already/a%20path") // => "/already/a%20path"
 * fromUrl("https://example.com/a") // throws ERR_INVALID_URL_SCHEME
 */
export function fromUrl(input: PathInput, options?: OptionsArgument): string {
  const settings = readOptions(options);
  const text = textOf(input);
  const isUrl = isUrlText(text) || isUrlObject(input) || (hasFileScheme(text) && flavorOf(input, settings) === "url");
  if (!isUrl) return text;

  const named = namedFlavor(settings);
  const path = urlToPath(text, named && named !== "url" ? named : plainFlavor(settings));
  const { search, hash } = keptSuffix(text, settings);
  return path + search + hash;
}

export default fromUrl;
