import { readOptions } from "../arguments/options";
import { isUrlObject, textOf } from "../arguments/paths";
import { flavorOf, namedFlavor, plainFlavor } from "../arguments/pickFlavor";
import { cutUrl } from "../flavors/url/cut";
import { encodeSuffix } from "../flavors/url/query";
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
  if (!(settings.allowFileQuery || settings.allowFileHash)) return path;
  const { search, hash } = cutUrl(text);
  // As in a `URL`, a mark with nothing after it is no query and no fragment.
  const kept = (part: string, isAllowed?: boolean) => (isAllowed && part.length > 1 ? part : "");
  return path + encodeSuffix(kept(search, settings.allowFileQuery), kept(hash, settings.allowFileHash));
}

export default fromUrl;
