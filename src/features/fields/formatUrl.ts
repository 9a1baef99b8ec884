import { isUrlObject } from "../../arguments/paths";
import * as posix from "../../flavors/posix";
import { cutUrl, protectBlanks, protocolOf } from "../../flavors/url/cut";
import { percentEncode } from "../../flavors/url/percent";
import { formatSuffix } from "../../flavors/url/query";
import { assertObject, invalidValue } from "../../utils/errors";
import type { FormatFields, PathFields, PathInput, QueryShape, WithQuery } from "../../utils/types";
import { parse } from "./parseUrl";
import { completeFields, hasPieces } from "./precedence";

const BARE_IPV6 = /^[^[]*:/;
const EITHER_SLASHES = /[\\/]/g;
const SLASHES = /\//g;
const ENDS_PATH = /[?#]/g;
const ENDS_HOST = /[\\/?#@]/g;
const OPENS_WEB_HOST = /^[\\/]{2}/;

function formatHost({ host, hostname, port }: FormatFields): string {
  if (host || !hostname) return host || "";
  // An IPv6 address needs its brackets.
  return (BARE_IPV6.test(hostname) ? `[${hostname}]` : hostname) + (port ? `:${port}` : "");
}

function formatPathname(fields: FormatFields, isSpecial: boolean): string {
  const pathname = fields.pathname || "";
  if (!hasPieces(fields)) return pathname;
  const dir = fields.dir || fields.root || "";
  const name = posix.format({ ...fields, root: "", dir: "" } as PathFields);
  const base = percentEncode(name, isSpecial ? EITHER_SLASHES : SLASHES);
  // The pieces do not record doubled or final slashes, so `pathname` speaks as long as it agrees with them.
  const old = posix.parse(pathname);
  if (old.dir === dir && old.base === base) return pathname;
  return posix.format({ root: "/", dir, base }) + (old.base && base && pathname.endsWith("/") ? "/" : "");
}

/** Writes what comes before the query, so that the path can be read as nothing but a path. */
export function formatUrlStart(fields: FormatFields): string {
  const scheme = `${fields.protocol || ""}`.toLowerCase();
  const protocol = !scheme || scheme.endsWith(":") ? scheme : `${scheme}:`;
  const cut = cutUrl(protocol);
  const { isSpecial } = cut;
  const host = formatHost(fields);
  const path = percentEncode(formatPathname(fields, isSpecial), ENDS_PATH);
  if (cut.protocol !== protocol) throw invalidValue("a protocol", fields.protocol);
  // Behind a web protocol with no host, a browser would take the path for one.
  if (host ? `${host}`.search(ENDS_HOST) >= 0 : path && isSpecial && protocol && protocol !== "file:") {
    throw invalidValue("a host without / \\ ? # or @", host);
  }
  if (host || (protocol && (fields.slashes ?? protocol === "file:"))) {
    const auth = host && fields.auth ? `${percentEncode(fields.auth, ENDS_HOST)}@` : "";
    return `${protocol}//${auth}${host}${!path || path[0] === "/" ? path : `/${path}`}`;
  }
  if (isSpecial ? OPENS_WEB_HOST.test(path) : path.startsWith("//")) return `${protocol}/.${path}`;
  return !protocol && cutUrl(path).protocol ? `./${path}` : protocol + path;
}

export function formatUrlFields(fields: FormatFields): string {
  const start = formatUrlStart(fields);
  return protectBlanks(start + formatSuffix(fields, "url", protocolOf(start)));
}

/**
 * Builds a URL from any of the parsed fields, without normalizing. Each field stays in its place.
 * @example
 * format({ protocol: "https", host: "example.com", pathname: "/C#", query: { a: 1 } })
 * // => "https://example.com/C%23?a=1"
 */
export function format<Query extends QueryShape<Query>>(input: WithQuery<FormatFields, Query>): string;
export function format(input: PathInput | FormatFields): string;
export function format(input: PathInput | FormatFields): string {
  if (typeof input === "string" || isUrlObject(input)) return parse(input).href;
  assertObject(input, "a path or its fields");
  return formatUrlFields(completeFields(input, parse));
}
