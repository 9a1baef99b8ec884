import { assertString, invalidValue } from "../../utils/errors";
import { hostCwd, hostPage } from "../../utils/host";
import { respell } from "../../utils/separators";
import { splitSuffix } from "../../utils/suffix";
import type { SplitPath } from "../../utils/types";
import * as posix from "../posix";
import { type CutUrl, cutUrl, isOpaque, lacksHost, stripBlanks } from "./cut";
import { followPlain } from "./follow";
import { folderToHref } from "./fromPath";
import { collapseWebDots, decodeDots, withCollapsedPath } from "./path";
import { referenceBetween } from "./reference";
import { followAll, lastAbsoluteUrl } from "./steps";
import { isUrlText } from "./text";

export { toNamespacedPath } from "../posix";

export const sep = "/";
export const delimiter = "";

/** A web URL with no blank and nothing to respell: the origin, the path, and all that follows it. */
const AROUND_WEB_PATH = /^(https?:\/\/[a-z\d.:-]+)(\/[^\0- \\?#]*)([?#][!-~]*|)$/;
const OPENS_AUTHORITY = /^[\\/]{2}/;

/**
 * Collapses dot segments, and doubled slashes where the scheme gives them no meaning. The slashes of a URL inside
 * the path, as in `/fetch/https://example.com`, are kept.
 * @example
 * normalize("HTTP://Example.com//a/%2e%2e/b?x=/../y") // => "http://example.com/b?x=/../y"
 */
export function normalize(url: string): string {
  assertString(url);
  const around = AROUND_WEB_PATH.exec(url);
  if (around) {
    const [, origin, path, suffix] = around;
    const collapsed = collapseWebDots(decodeDots(path));
    // Text that is put together again has to be copied, which takes a third of the time.
    return collapsed === path ? url : origin + collapsed + suffix;
  }
  const cut = cutUrl(url);
  return withCollapsedPath(cut, cut.path) + cut.search + cut.hash || ".";
}

/** Whether the next part brings the host: after a bare `https://`, or with two slashes after a bare `file:`. */
function takesHost(url: CutUrl, next: string): boolean {
  return lacksHost(url) || (url.origin === "file:" && OPENS_AUTHORITY.test(stripBlanks(next)));
}

/**
 * Adds to the path of the first part, whose scheme and host no later part can change. The last query
 * given stays, and so does the fragment of the last part.
 * @example
 * join("https://example.com/api?key=1", "items", "../users") // => "https://example.com/api/users?key=1"
 */
export function join(...parts: string[]): string {
  let url: CutUrl | undefined;
  let path = "";
  let search = "";
  let hash = "";
  // Tracked, because reading the end of a growing string would copy it each time.
  let seam = "";
  for (const part of parts) {
    if (part === "") continue;
    let next: SplitPath;
    if (!url || (!path && takesHost(url, part))) {
      next = url = cutUrl(url ? url.origin + stripBlanks(part) : part);
      path = next.path;
      seam = url.origin && "/";
    } else {
      if (isOpaque(url)) throw invalidValue("a URL with a path", url.origin + path);
      const text = stripBlanks(part);
      if (!text) continue;
      next = splitSuffix(text);
      if (url.isSpecial) next.path = respell(next.path, "\\", "/");
      // One slash at each seam. Any further slashes stay, for the schemes in which they count.
      if (next.path) path += seam + (next.path[0] === "/" ? next.path.slice(1) : next.path);
    }
    if (next.path) seam = next.path.endsWith("/") ? "" : "/";
    search = next.search || search;
    hash = next.hash;
  }
  return (url && withCollapsedPath(url, path) + search + hash) || ".";
}

function hostFolder(): string {
  return isUrlText(hostPage()) ? hostPage() : folderToHref(hostCwd(), "the working directory");
}

export function resolveIn(cwd: string | undefined, parts: readonly string[]): string {
  parts.forEach(assertString);
  // A URL needs no start, and the host is not asked for one.
  const first = lastAbsoluteUrl(parts);
  return followAll(first < 0 ? [cwd ?? hostFolder(), ".", ...parts] : parts.slice(first));
}

/**
 * Follows each part as a browser follows a link, starting in the page's folder or the working directory.
 * @example
 * resolve("https://example.com/a/b.html", "../c d.png") // => "https://example.com/c%20d.png"
 */
export function resolve(...parts: string[]): string {
  parts.forEach(assertString);
  // Here and not in `resolveIn`, so that the root's bundle does not pay for the patterns.
  return (parts.length === 2 && followPlain(parts[0], parts[1])) || resolveIn(undefined, parts);
}

export function relativeIn(cwd: string | undefined, from: string, to: string): string {
  return referenceBetween(resolveIn(cwd, [from]), resolveIn(cwd, [to]));
}

/**
 * The link to write in the document `from` that leads to `to`, or `to` whole where no shorter one does.
 * @example
 * relative("https://example.com/docs/a.html", "https://example.com/img/b.png") // => "../img/b.png"
 */
export function relative(from: string, to: string): string {
  return relativeIn(undefined, from, to);
}

/**
 * Whether the text has a scheme, a host or a path that starts with a slash.
 * @example
 * isAbsolute("//example.com") // => true
 */
export function isAbsolute(url: string): boolean {
  const { origin, path } = cutUrl(url);
  return !!origin || path[0] === "/";
}

/**
 * The folder of the URL's path, without the origin.
 * @example
 * dirname("https://example.com/a/b.html?c") // => "/a"
 */
export function dirname(url: string): string {
  return posix.dirname(cutUrl(url).path);
}

/**
 * The last name of the URL's path, less `suffix` if it ends with it. Nothing is decoded.
 * @example
 * basename("https://example.com/a%20b.html#c", ".html") // => "a%20b"
 */
export function basename(url: string, suffix?: string): string {
  return posix.basename(cutUrl(url).path, suffix);
}

/**
 * The extension of the URL's path.
 * @example
 * extname("https://example.com/model.h5?v=1.2") // => ".h5"
 */
export function extname(url: string): string {
  return posix.extname(cutUrl(url).path);
}
