import { invalidValue } from "../../utils/errors";
import { nameEnd } from "../../utils/lastSegment";
import { startsWithNames } from "../../utils/route";
import { EITHER_SLASH, replaceCharacter, SLASH_ONLY } from "../../utils/separators";
import { splitSuffix } from "../../utils/suffix";
import { asWritten, stripBlanks } from "./cut";
import { cutLink, startsWithOrigin, takesPath } from "./link";
import { percentEncode } from "./percent";

/** A base, as it is written. The path has no trailing slash, so it is `""` for the root. */
export interface Base {
  origin: string;
  path: string;
  /** Whether `\` is a slash. */
  isSpecial: boolean;
}

const QUERY_OR_FRAGMENT = /[?#]/;
const ESCAPES = /%([\da-f]{2})/gi;
/** Without these characters, two paths are the same only if their text is. */
const HAS_OTHER_SPELLING = /[%\\]/;
const NOT_ASCII = /[\x80-\uffff]+/g;
/** Each group is an origin without its default or empty port. */
const DEFAULT_PORT = /^((?:http|ws):.*):0*80$|^((?:https|wss):.*):0*443$|^(ftp:.*):0*21$|^(.*\/.*):$/;
const CREDENTIALS = /\/\/.*@/s;
const LOCAL_HOST = /^file:\/\/(localhost)?$/;

export function readBase(base: string): Base {
  const text = stripBlanks(base);
  if (QUERY_OR_FRAGMENT.test(text)) throw invalidValue("a base without a query or a fragment", base);
  const url = startsWithOrigin(text) ? cutLink(text) : undefined;
  if (url && !takesPath(url)) throw invalidValue("a base that can have a path", base);
  const { origin, path } = url ? asWritten(text, url) : { origin: "", path: text };
  const isSpecial = !url || url.isSpecial;
  return { origin, path: path.slice(0, nameEnd(path, 0, isSpecial ? EITHER_SLASH : SLASH_ONLY)), isSpecial };
}

/** The same text for each way to write an origin. */
function originKey(link: string): string {
  const { origin, isSpecial } = cutLink(link);
  if (!isSpecial) return origin;
  return origin.replace(CREDENTIALS, "//").replace(DEFAULT_PORT, "$1$2$3$4").replace(LOCAL_HOST, "file:");
}

/** The same text for each way to encode a segment. It has one character for each byte, so `%FF` also works. */
function segmentKey(segment: string): string {
  return percentEncode(segment, NOT_ASCII).replace(ESCAPES, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)));
}

function isSameSegment(a: string, b: string): boolean {
  return a === b || ((a.includes("%") || b.includes("%")) && segmentKey(a) === segmentKey(b));
}

/** Returns the index at which the base's path ends in `path`, or -1 if `path` does not start with its segments. */
function endOfBase(path: string, base: Base): number {
  if (startsWithNames(path, base.path, "/")) return base.path.length;
  if (!HAS_OTHER_SPELLING.test(path) && !HAS_OTHER_SPELLING.test(base.path)) return -1;
  const withSlashes = (text: string) => (base.isSpecial ? replaceCharacter(text, "\\", "/") : text);
  const text = `${withSlashes(path)}/`;
  let end = -1;
  for (const wanted of withSlashes(base.path).split("/")) {
    const start = end + 1;
    end = text.indexOf("/", start);
    if (end < 0 || !isSameSegment(text.slice(start, end), wanted)) return -1;
  }
  return end;
}

/** Returns the text of a link after the base, or `undefined` if the link does not start with the base. */
export function afterBase(link: string, base: Base): string | undefined {
  if (startsWithOrigin(link) !== !!base.origin) return undefined;
  const { path: head, search, hash } = splitSuffix(link);
  const { origin, path } = base.origin ? asWritten(link, cutLink(link)) : { origin: "", path: head };
  if (origin !== base.origin && originKey(link) !== originKey(base.origin)) return undefined;
  // An empty relative path means the current page, and not the root.
  const end = origin || path ? endOfBase(path, base) : -1;
  return end < 0 ? undefined : path.slice(end) + search + hash;
}
