import { readOptions } from "../arguments/options";
import { textOf } from "../arguments/paths";
import { namedFlavor } from "../arguments/pickFlavor";
import { createUrl } from "../flavors/url/follow";
import { isUrlText } from "../flavors/url/text";
import { urlToPath } from "../flavors/url/toPath";
import { hostFlavor } from "../utils/host";
import type { OptionsArgument, PathInput } from "../utils/types";

/**
 * The file path that a `file:` URL names, as `fileURLToPath` gives it and with its error codes. The flavor
 * is that of the result: the host's by default, posix in a browser. A stray `%` is read as itself, and a
 * plain path comes back unchanged. The query and the fragment are dropped unless they are allowed.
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
  if (!(input instanceof URL || isUrlText(text) || /^file:/i.test(text))) return text;

  const url = createUrl(text);
  const path = urlToPath(url, settings.flavor === "url" ? hostFlavor : (namedFlavor(settings) ?? hostFlavor));
  return path + (settings.allowFileQuery ? url.search : "") + (settings.allowFileHash ? url.hash : "");
}

export default fromUrl;
