import { optionsFor, splitArgument } from "../../arguments/paths";
import { joinPaths } from "../../arguments/suffixes";
import { JOIN, NORMALIZE } from "../../flavors/rules";
import { readsWindows, sepOf } from "../../flavors/traits";
import { cutUrl, isOpaque, lacksHost } from "../../flavors/url/cut";
import { isHostless, serverOf } from "../../flavors/url/fileRoot";
import { collapseKeyDots, collapsePath, withCollapsedPath } from "../../flavors/url/path";
import { wellFormed } from "../../flavors/url/percent";
import { isUrlText } from "../../flavors/url/text";
import { isReservedName } from "../../flavors/windows/reserved";
import { codedError, invalidType, invalidValue } from "../../utils/errors";
import type { Flavor, Options, PathInput, SplitPath } from "../../utils/types";
import { holdsAny, isName, nameEnders } from "./lastName";

// Names as data: literal text that becomes exactly one segment.

function nameText(name: unknown): string {
  if (typeof name === "string") return name;
  if (typeof name !== "number" && typeof name !== "bigint") throw invalidType("a name: a string or an integer", name);
  if (typeof name === "number" && !Number.isSafeInteger(name))
    throw invalidValue("a name: a string or an integer", name);
  return `${name}`;
}

function refuse(expected: string, name: string): TypeError {
  return codedError("ERR_PATH_ESCAPE", `a name that ${expected}`, JSON.stringify(name));
}

/** A server that decodes the path before it reads it would climb there. */
const DOTS_BETWEEN_SEPARATORS = /(^|[\\/])\.\.([\\/]|$)/;

/** The name as one segment of a path. */
function toSegment(given: unknown, flavor: Flavor, options: Options): string {
  const name = nameText(given);
  if (!isName(name, "posix")) throw refuse('is not "", "." or ".."', name);
  if (name.includes("\0")) throw refuse("holds no NUL", name);
  if (flavor === "url") {
    if (DOTS_BETWEEN_SEPARATORS.test(name)) throw refuse('holds no ".." between separators', name);
    if (wellFormed(name) !== name) throw invalidValue("a name without a lone surrogate, which a URL cannot hold", name);
    return encodeURIComponent(name);
  }
  const enders = nameEnders(flavor, options);
  if (holdsAny(name, enders)) throw refuse(`holds no ${[...enders].join(" or ")}`, name);
  if (readsWindows(flavor) && isReservedName(name)) throw refuse("is not reserved on Windows", name);
  return name;
}

function addToUrl(base: string, tail: string): string {
  let url = cutUrl(base);
  if (isOpaque(url)) throw invalidValue("a URL with a path", base);
  if (lacksHost(url)) throw codedError("ERR_PATH_ESCAPE", "a base with a host, which a name must not become", base);
  // Dot segments first, as a browser reads them, so that the names come below the place that the base names.
  const collapsed = collapsePath(url, url.path || ".", collapseKeyDots);
  // That may bring the server of a share to light, as in `file:/..//nas`.
  if (isHostless(url) && serverOf({ origin: "file://", path: collapsed }))
    url = { ...url, origin: "file://", path: collapsed };
  // An empty first name is no root.
  const folder = url.path[0] !== "/" && collapsed[0] === "/" ? `.${collapsed}` : collapsed;
  const needsSlash = folder ? !folder.endsWith("/") : !!url.origin;
  return withCollapsedPath(url, folder + (needsSlash ? "/" : "") + tail) + url.search + url.hash;
}

function addToFile({ path, search, hash }: SplitPath, tail: string, flavor: Flavor): string {
  // Once normalized, `C:` and `\\server` cannot turn into other roots when a name is added.
  return stillPlain(JOIN[flavor](NORMALIZE[flavor](path), tail), path) + search + hash;
}

/** A file path that came to start like a URL, as `file:` does with a slash, gets a `./` in front. */
export function stillPlain(path: string, before: string): string {
  return isUrlText(path) && !isUrlText(before) ? `./${path}` : path;
}

export function addNames(base: PathInput, names: readonly unknown[], flavor: Flavor, options: Options): string {
  const split = splitArgument(base, flavor, options);
  const own = optionsFor(base, options);
  if (!names.length) return joinPaths([base], flavor, options);
  const tail = names.map((name) => toSegment(name, flavor, own)).join(sepOf(flavor));
  return flavor === "url" ? addToUrl(split.path, tail) : addToFile(split, tail, flavor);
}
