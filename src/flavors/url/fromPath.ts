import { invalidValue } from "../../utils/errors";
import { respell } from "../../utils/separators";
import { withoutNamespace } from "../windows/namespace";
import { hasDevice, hasDrive } from "../windows/root";
import * as slash from "../windows/slash";
import { needsEscape, percentEncode, UNSAFE_IN_PATH, wellFormed } from "./percent";
import { createUrl } from "./platform";
import { settle, urlToPath } from "./toPath";

// The `file:` URL of an absolute path. `urlToPath` gives the same place back, or the path is refused here.
// An error shows `shown` in place of the path, which may contain the working directory.

/** Two slashes, then no server, a server alone, or a drive where the server belongs. */
const BAD_SERVER = /^\/\/(\/|[^/]*$|[a-z]:)/i;

function unnameable(path: string): TypeError {
  return invalidValue("a path that a file: URL can name", path);
}

function encodePath(path: string, shown: string): string {
  if (!needsEscape(path)) return path;
  // UTF-8 cannot spell a lone surrogate.
  if (wellFormed(path) !== path) throw unnameable(shown);
  return percentEncode(path, UNSAFE_IN_PATH);
}

export function withFinalSlash(href: string): string {
  return href.endsWith("/") ? href : `${href}/`;
}

export function posixPathToHref(path: string, shown: string): string {
  return `file://${encodePath(path, shown)}`;
}

/** The URL that Node gives a Windows path that is spelled with `/`. */
function usualHref(path: string, shown: string): string {
  const encoded = encodePath(path, shown);
  return path.startsWith("//") ? createUrl(`file:${encoded}`, undefined, shown).href : `file://${settle(encoded)}`;
}

/** A host loses its capitals. Both cases are compared, as each alone takes some different letters for one. */
function leadsTo(href: string, folder: string): boolean {
  const back = slash.normalize(`${urlToPath(href, "slash")}/`);
  return back.toLowerCase() === folder.toLowerCase() && back.toUpperCase() === folder.toUpperCase();
}

export function windowsPathToHref(path: string, shown: string): string {
  const written = respell(path, "\\", "/");
  if (hasDrive(written)) return posixPathToHref(`/${written}`, shown);

  // A URL has no place for a namespace.
  const text = withoutNamespace(written);
  const place = slash.normalize(text);
  // Like Node, this takes a share as written, unless a `..` would leave it. A host cannot be `localhost`, and
  // is respelled if it reads as a number. Four slashes then hold the server.
  const spellings = [text, hasDevice(text) ? place : text].flatMap((each) => [
    usualHref(each, shown),
    posixPathToHref(each, shown),
  ]);
  const href = spellings.find((url) => leadsTo(url, withFinalSlash(place)));
  if (!href || BAD_SERVER.test(text)) throw unnameable(shown);
  return href;
}

/** The URL of a folder, read by its shape so that it is the same on every machine. */
export function folderToHref(path: string, shown = path): string {
  return withFinalSlash(
    path[0] !== "/" || hasDevice(path) ? windowsPathToHref(path, shown) : posixPathToHref(path, shown),
  );
}
