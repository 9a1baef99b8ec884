import * as slash from "../flavors/slash";
import * as win32 from "../flavors/win32";
import { textOf } from "../utils/arguments";
import { codedError } from "../utils/errors";
import { namedFlavor } from "../utils/flavor";
import { hostFlavor } from "../utils/host";
import { readOptions } from "../utils/options";
import { percentDecode } from "../utils/percent";
import { hostToUnicode } from "../utils/punycode";
import { readsWindows } from "../utils/traits";
import type { OptionsArgument, PathInput } from "../utils/types";
import { createUrl } from "../utils/urlResolve";
import { isUrlText } from "../utils/urlText";
import { hasDrive } from "../utils/windowsRoot";

/**
 * The file path that a `file:` URL names, as `fileURLToPath` gives it and with its error codes. The flavor
 * is that of the result: the host's by default, posix in a browser. A stray `%` is read as itself, and a
 * plain path comes back unchanged. The query and the fragment are dropped unless they are allowed.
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

  const { protocol, host, pathname, search, hash } = createUrl(text);
  const flavor = settings.flavor === "url" ? hostFlavor : (namedFlavor(settings) ?? hostFlavor);
  const isWindows = readsWindows(flavor);
  let path = percentDecode(pathname);
  if (protocol !== "file:") throw codedError("ERR_INVALID_URL_SCHEME", "a file: URL", text);
  if (host && !isWindows) throw codedError("ERR_INVALID_FILE_URL_HOST", "a URL without a host", text);
  if (host) path = `//${hostToUnicode(host)}${path}`;
  else if (isWindows && hasDrive(path.slice(1))) path = path.slice(1);
  if ((isWindows ? /%2f|%5c/i : /%2f/i).test(pathname) || (flavor === "win32" && !host && !hasDrive(path))) {
    throw codedError("ERR_INVALID_FILE_URL_PATH", "an absolute path without %2F or %5C", text);
  }
  if (isWindows) path = flavor === "win32" ? win32.spell(path) : slash.spell(path);
  return path + (settings.allowFileQuery ? search : "") + (settings.allowFileHash ? hash : "");
}

export default fromUrl;
