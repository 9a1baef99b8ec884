import { parseQuery } from "../../flavors/url/query";
import { matchShare } from "../../flavors/windows/root";
import type { Flavor, ParsedPath, PathFields, SplitPath } from "../../utils/types";

/** The result of `parse`. `protocol` and `origin` are as in a cut URL, and empty for a file. */
export function allFields(
  flavor: Flavor,
  { path, search, hash }: SplitPath,
  { root, dir, base, name, ext }: PathFields,
  protocol: string,
  origin: string,
): ParsedPath {
  const isUrl = flavor === "url";
  // slash serves both kinds of file path, so there the root says which it is.
  const isWindows = flavor === "win32" || (flavor === "slash" && root.length > 1);
  const server = (isWindows && matchShare(path)?.[2]) || "";
  // The credentials, the host, its name and its port. The colons of IPv6 are inside brackets.
  const authority = isUrl ? /\/\/(?:(.*)@)?((\[.*\]|[^:]*):?(.*))/s.exec(origin) : null;
  return {
    flavor,
    isUrl,
    isFS: !isUrl,
    isPosix: !isUrl && !isWindows,
    isWindows,
    isUnc: !!server,
    // The one root that is not absolute is a bare drive.
    isAbsolute: !!(origin || root) && root.length !== 2,
    sep: flavor === "win32" ? "\\" : "/",
    delimiter: isUrl ? "" : flavor === "posix" ? ":" : ";",
    href: origin + path + search + hash,
    protocol,
    slashes: !!authority,
    auth: authority?.[1] ?? "",
    host: authority?.[2] ?? server,
    hostname: authority?.[3] ?? server,
    port: authority?.[4] ?? "",
    path: path + search,
    pathname: path,
    root,
    dir,
    base,
    name,
    ext,
    search,
    query: parseQuery(search),
    hash,
  };
}
