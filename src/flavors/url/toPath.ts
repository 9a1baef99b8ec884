import { codedError } from "../../utils/errors";
import type { Flavor } from "../../utils/types";
import { readsWindows } from "../traits";
import { hasDrive } from "../windows/root";
import * as slash from "../windows/slash";
import * as win32 from "../windows/win32";
import { percentDecode } from "./percent";
import { hostToUnicode } from "./punycode";

/** The path that a `file:` URL names, with the error codes of `fileURLToPath`. */
export function urlToPath({ protocol, host, pathname, href }: URL, flavor: Flavor): string {
  const isWindows = readsWindows(flavor);
  if (protocol !== "file:") throw codedError("ERR_INVALID_URL_SCHEME", "a file: URL", href);
  if (host && !isWindows) throw codedError("ERR_INVALID_FILE_URL_HOST", "a URL without a host", href);
  if ((isWindows ? /%2f|%5c/i : /%2f/i).test(pathname)) {
    throw codedError("ERR_INVALID_FILE_URL_PATH", "a URL without %2F or %5C", href);
  }
  let path = percentDecode(pathname);
  if (!isWindows) return path;
  if (host) path = `//${hostToUnicode(host)}${path}`;
  else if (hasDrive(path.slice(1))) path = path.slice(1);
  else if (flavor === "win32") throw codedError("ERR_INVALID_FILE_URL_PATH", "a URL with a drive", href);
  return flavor === "win32" ? win32.spell(path) : slash.spell(path);
}
