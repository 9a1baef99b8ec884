import { assertString } from "../../utils/errors";
import { respell } from "../../utils/separators";
import { splitSuffix } from "../../utils/suffix";
import type { SplitPath } from "../../utils/types";

/** A URL or reference, cut where the URL Standard cuts it. `origin + path + search + hash` is its text. */
export interface CutUrl extends SplitPath {
  /** The scheme with its colon, or `""` in a reference. */
  protocol: string;
  /** Everything before the path: the protocol, then `//`, the credentials and the host if there are any. */
  origin: string;
  /** Whether `\` is a separator and doubled slashes mean nothing: a web scheme, `file:` or a reference. */
  isSpecial: boolean;
}

/** Drops what a browser drops before it reads a URL: outer blanks, and all tabs and newlines. */
export function stripBlanks(text: string): string {
  assertString(text);
  // The lookbehind tries each run of blanks once, which keeps a long inner run linear.
  return /[\0- ]/.test(text) ? text.replace(/^[\0- ]+|(?<![\0- ])[\0- ]+$|[\t\n\r]/g, "") : text;
}

export function cutUrl(url: string): CutUrl {
  assertString(url);
  // The common case: a web URL in final form, with nothing after its path.
  if (/^https?:\/\/[a-z\d.:-]+\/[^\0- \\?#]*$/.test(url)) {
    const at = url.indexOf("/", 8);
    return {
      protocol: url[4] === ":" ? "http:" : "https:",
      isSpecial: true,
      origin: url.slice(0, at),
      path: url.slice(at),
      search: "",
      hash: "",
    };
  }
  let { path, search, hash } = splitSuffix(stripBlanks(url), true, true);
  // One letter is a drive, not a scheme.
  const protocol = /^[a-z][a-z\d+.-]+:/i.exec(path)?.[0].toLowerCase() ?? "";
  const isSpecial = /^(https?:|wss?:|ftp:|file:|)$/.test(protocol);
  path = path.slice(protocol.length);
  if (isSpecial) path = respell(path, "\\", "/");

  // The slashes that open an authority, then its credentials and its host. In `file://C:/a` the drive is no host.
  let pattern = /^\/\/([^/]*@|)([^/]*)/;
  if (protocol === "file:") pattern = /^\/\/()((?![a-z][:|](?![^/]))[^/]*|)/i;
  else if (isSpecial) pattern = protocol ? /^\/*([^/]*@|)([^/]*)/ : /^\/\/+([^/]*@|)([^/]+)/;
  const match = pattern.exec(path);
  let origin = protocol;
  if (match) {
    // The lower case of these two letters would name another host.
    origin += `//${match[1]}${isSpecial ? match[2].replace(/[^Σẞ]+/g, (text) => text.toLowerCase()) : match[2]}`;
    path = path.slice(match[0].length);
    if (isSpecial && (match[2] || path) && path[0] !== "/") path = `/${path}`;
  }
  return { protocol, isSpecial, origin, path, search, hash };
}

/** Whether the URL has no path structure, like `data:` and `mailto:`. */
export function isOpaque(url: CutUrl): boolean {
  return !url.isSpecial && url.origin === url.protocol && url.path[0] !== "/";
}
