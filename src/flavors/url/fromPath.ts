import { invalidValue } from "../../utils/errors";
import { respell } from "../../utils/separators";
import { foldCase } from "../windows/letterCase";
import { hasDevice, hasDrive } from "../windows/root";
import * as slash from "../windows/slash";
import { DOT_SEGMENT } from "./path";
import { assertWellFormed, percentEncode } from "./percent";
import { createFileUrl } from "./platform";
import { startWith } from "./query";
import { urlToPath } from "./toPath";

// The `file:` URL of an absolute path. `urlToPath` gives the same place back, or the path is refused here.

/** All that `pathToFileURL` escapes. */
const UNSAFE_IN_PATH = /[^\w!$&-;=@]+/g;
// A URL has no place for a namespace.
const NAMESPACED_SHARE = /^\/\/\?\/UNC\/(?=[^/]+\/+[^/])/i;
const NAMESPACED_DRIVE = /^\/\/\?\/([a-z]:)(\/|$)/i;

/** Two slashes, then nothing or a drive where the server belongs. */
const BAD_SERVER = /^\/\/(\/|$|[a-z]:)/i;

function encodePath(path: string): string {
  if (path.search(UNSAFE_IN_PATH) < 0) return path;
  assertWellFormed(path);
  return percentEncode(path, UNSAFE_IN_PATH);
}

export function withFinalSlash(href: string): string {
  return href.endsWith("/") ? href : `${href}/`;
}

export function posixPathToHref(path: string): string {
  return `file://${encodePath(path)}`;
}

export function windowsPathToHref(path: string): string {
  const written = respell(path, "\\", "/");
  if (hasDrive(written)) return posixPathToHref(`/${written}`);

  const text = written.replace(NAMESPACED_SHARE, "//").replace(NAMESPACED_DRIVE, "$1/");
  // Like Node, this takes a share as written, but `..` stays inside it.
  const place = slash.normalize(text);
  const encoded = encodePath(DOT_SEGMENT.test(text.slice("//".length)) ? place : text);
  // A host cannot be `localhost`, and is respelled if it reads as a number. Four slashes then hold the server.
  const candidates = text.startsWith("//")
    ? [createFileUrl(`file:${encoded}`).href, `file://${encoded}`]
    : [`file://${startWith("/", encoded)}`];
  const href = candidates.find((url) => foldCase(slash.normalize(urlToPath(url, "slash"))) === foldCase(place));
  if (!href || BAD_SERVER.test(text)) throw invalidValue("a path that a file: URL can name", path);
  return href;
}

/** The URL of a folder, read by its shape so that it is the same on every machine. */
export function folderToHref(path: string): string {
  return withFinalSlash(path[0] !== "/" || hasDevice(path) ? windowsPathToHref(path) : posixPathToHref(path));
}
