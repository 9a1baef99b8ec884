import { collapseSlashDots } from "../../utils/dots";
import { respell } from "../../utils/separators";
import { type CutUrl, isOpaque } from "./cut";
import { FILE_DRIVE, serverOf } from "./fileRoot";

export const DOT_SEGMENT = /\/\.\.?(\/|$)/;

const BEFORE_EMPTY_NAME = /\/(?=\/)/g;
const DOT_SEGMENTS = /(?<![^/])(\.|%2e){1,2}(?![^/])/gi;
const DRIVE = /^[a-z]:/i;
const BLANK_OR_SCHEME = /^[\0- ]|^[a-z][a-z\d+.-]*:/i;

/** Spells dot segments with plain dots. Any other `%2e` stays as written. */
export function decodeDots(path: string): string {
  return path.includes("%2e") || path.includes("%2E") ? path.replace(DOT_SEGMENTS, decodeURI) : path;
}

/** Whether a browser would read more than a path at the start of this reference, or drop its first blank. */
export function needsDotSlash(path: string): boolean {
  return BLANK_OR_SCHEME.test(path);
}

/** Collapses dot segments as a browser does: an empty name is a name, which stays unless `..` removes it. */
export function collapseKeyDots(path: string, floor?: RegExp): string {
  // No URL holds a tab once it is cut, so one can stand in for each empty name.
  return respell(collapseSlashDots(path.replace(BEFORE_EMPTY_NAME, "/\t"), floor), "\t", "");
}

/** Collapses a path for `url`. `..` removes neither the server nor the drive of a `file:` URL. */
export function collapsePath(
  url: CutUrl,
  path: string,
  collapse = url.isSpecial ? collapseSlashDots : collapseKeyDots,
): string {
  const server = serverOf(url);
  return (
    server + collapse(decodeDots(path.slice(server.length) || "/"), url.protocol === "file:" ? FILE_DRIVE : undefined)
  );
}

/** The origin of `url` and a path for it, collapsed so that it stays a path there. */
export function withCollapsedPath(url: CutUrl, path: string): string {
  const { origin } = url;
  if (!path || isOpaque(url)) return origin + path;
  // A lone dot segment gains no slash.
  const result = path.includes("/") ? collapsePath(url, path) || "./" : decodeDots(path);
  if (origin) return origin + (origin === url.protocol && result.startsWith("//") ? "/." : "") + result;
  // A path that came with a drive may keep it.
  const [drive] = DRIVE.exec(url.path) ?? [];
  return needsDotSlash(result) && !(drive && result.startsWith(drive)) ? `./${result}` : result;
}
