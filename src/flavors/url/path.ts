import { normalizeDots, SLASH_DOTS } from "../../utils/dots";
import { type CutUrl, isOpaque } from "./cut";

export const FILE_DRIVE = /^\/[a-z][:|]$/i;

/** Spells dot segments with plain dots. Any other `%2e` stays as written. */
export function decodeDots(path: string): string {
  return path.includes("%") ? path.replace(/(?<![^/])(\.|%2e){1,2}(?![^/])/gi, decodeURI) : path;
}

/** Whether a browser would read more than a path at the start of this reference, or drop its first blank. */
export function needsDotSlash(path: string): boolean {
  return /^[\0- ]|^[a-z][a-z\d+.-]*:/i.test(path);
}

/** The origin of `url` and a path for it, collapsed so that it stays a path there. */
export function withCollapsedPath(url: CutUrl, path: string): string {
  if (!path || isOpaque(url)) return url.origin + path;
  let plain = decodeDots(path);
  // A final dot segment names a folder, and once it is gone only a slash can say so.
  if (/\/\.\.?$/.test(plain)) plain += "/";
  const result = normalizeDots(
    plain,
    "/",
    // Elsewhere an empty name is part of a key, and stays.
    url.isSpecial ? SLASH_DOTS : /\/\.\.?(\/|$)/,
    url.protocol === "file:" ? FILE_DRIVE : undefined,
  );
  if (url.origin) return url.origin + (url.origin === url.protocol && /^\/\//.test(result) ? "/." : "") + result;
  // A path that came with a drive may keep it.
  const keepsDrive = url.path[0] === result[0] && url.path[1] === ":" && result[1] === ":";
  return needsDotSlash(result) && !keepsDrive ? `./${result}` : result;
}
