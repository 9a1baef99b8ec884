import { invalidValue } from "../../utils/errors";
import { respell } from "../../utils/separators";
import { hasDrive } from "../windows/root";
import { createUrl } from "./follow";
import { percentEncode } from "./percent";

/** Escapes all that `pathToFileURL` escapes. */
function encodePath(path: string): string {
  return /[^\w!$&-;=@]/.test(path) ? percentEncode(path, /[^\w!$&-;=@]+/g) : path;
}

export function withFinalSlash(href: string): string {
  return href.endsWith("/") ? href : `${href}/`;
}

/** The `file:` URL of an absolute path. */
export function pathToHref(path: string, isWindows: boolean): string {
  if (!isWindows) return `file://${encodePath(path)}`;
  const text = respell(path, "\\", "/");
  if (!text.startsWith("//")) return `file://${hasDrive(text) ? "/" : ""}${encodePath(text)}`;
  const [, server, rest] = /^\/\/(?:\?\/UNC\/)?([^/]+)(\/.*)/is.exec(text) ?? [];
  if (!rest) throw invalidValue("a server and a share", path);
  return createUrl(`file://${server === "?" ? "" : encodePath(server)}${encodePath(rest)}`).href;
}
