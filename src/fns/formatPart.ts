import { findShare } from "../flavors/windows/root";
import { invalidValue } from "../utils/errors";
import type { OptionsArgument, Part, PathInput } from "../utils/types";
import { parse } from "./parse";

/**
 * Returns a path or URL from its start to the end of the given part.
 * @category Compatibility with omnipath
 * @param part - One of these, listed in the order in which they end: `protocol`, `slashes`, `auth`, `hostname`,
 * `port`, `host`, `root`, `dir`, `name`, `ext`, `base`, `pathname`, `query`, `search`, `path`, `hash`, `href`.
 * @throws `ERR_INVALID_ARG_VALUE` if `part` is not in that list.
 * @example
 * formatPart("https://example.com:8080/dir/file.html?a=1", "hostname") // => "https://example.com"
 * formatPart("https://example.com:8080/dir/file.html?a=1", "dir") // => "https://example.com:8080/dir"
 * formatPart("\\\\server\\share\\a", "host", { flavor: "win32" }) // => "\\\\server"
 */
export function formatPart(path: PathInput, part: Part, options?: OptionsArgument): string {
  const parsed = parse(path, options);
  const { href, protocol, pathname, base } = parsed;
  const origin = href.slice(0, href.length - parsed.path.length - parsed.hash.length);
  const slashes = parsed.slashes ? `${protocol}//` : protocol;
  const host = (parsed.isUnc && findShare(pathname)?.upToServer) || origin;
  const folder = origin + pathname.slice(0, pathname.lastIndexOf(base));
  const upTo: Record<Part, string> = {
    protocol,
    slashes,
    auth: slashes + parsed.auth,
    hostname: host.slice(0, host.length - parsed.host.length) + parsed.hostname,
    port: host,
    host,
    root: origin + parsed.root,
    dir: origin + parsed.dir,
    name: folder + parsed.name,
    ext: folder + base,
    base: folder + base,
    pathname: origin + pathname,
    query: origin + parsed.path,
    search: origin + parsed.path,
    path: origin + parsed.path,
    hash: href,
    href,
  };
  if (typeof upTo[part] !== "string") throw invalidValue(`a part (${Object.keys(upTo)})`, part);
  return upTo[part];
}

export default formatPart;
