import { SLASH } from "../utils/characters";
import { normalizeDots, resolveDots, SLASH_DOTS } from "../utils/dots";
import { assertString } from "../utils/errors";
import { hostCwd, hostFlavor } from "../utils/host";
import { baseOf, extOf, fieldsOf, formatFields } from "../utils/lastSegment";
import { routeBetween, startsWithNames } from "../utils/route";
import { concatParts, respell, SLASH_ONLY } from "../utils/separators";
import type { PathFields } from "../utils/types";

export const sep = "/";
export const delimiter = ":";

const BEFORE_FIRST_SLASH = /^[^/]*/;

/**
 * Collapses `.`, `..` and doubled slashes. A final slash stays.
 * @example
 * normalize("/a//b/../c/") // => "/a/c/"
 */
export function normalize(path: string): string {
  assertString(path);
  return normalizeDots(path, "/", SLASH_DOTS);
}

/**
 * Joins the non-empty parts and normalizes the result.
 * @example
 * join("/a", "b", "../c") // => "/a/c"
 */
export function join(...parts: string[]): string {
  return normalizeDots(concatParts(parts, "/"), "/", SLASH_DOTS);
}

/** On Windows, Node's posix functions see the working directory without its drive. */
function posixCwd(): string {
  return hostFlavor === "win32" ? respell(hostCwd(), "\\", "/").replace(BEFORE_FIRST_SLASH, "") : hostCwd();
}

export function resolveIn(cwd: string | undefined, parts: readonly string[]): string {
  let first = parts.length - 1;
  while (first >= 0 && !isAbsolute(parts[first])) first--;
  const steps = first < 0 ? [cwd ?? posixCwd(), ...parts] : first ? parts.slice(first) : parts;
  // `join` makes flat text at once, where `+` leaves pieces that the search then has to copy together.
  return resolveDots(steps.length > 1 ? steps.join("/") : steps[0], "/", SLASH_DOTS);
}

/**
 * The absolute path reached by following each part in turn from the working directory.
 * @example
 * resolve("/a", "/b", "c/") // => "/b/c"
 */
export function resolve(...parts: string[]): string {
  return resolveIn(undefined, parts);
}

export function relativeIn(cwd: string | undefined, from: string, to: string): string {
  const target = resolveIn(cwd, [to]);
  // Most often the first holds the second, and what starts a resolved path needs no resolving.
  if (from && startsWithNames(target, from, "/")) return target.slice(from.length + 1);
  return routeBetween(resolveIn(cwd, [from]), target, "/");
}

/**
 * The route from one folder to a path.
 * @example
 * relative("/a/b", "/a/c/d") // => "../c/d"
 */
export function relative(from: string, to: string): string {
  return relativeIn(undefined, from, to);
}

/**
 * Whether the path starts with a slash.
 * @example
 * isAbsolute("/a") // => true
 */
export function isAbsolute(path: string): boolean {
  assertString(path);
  return path[0] === "/";
}

/**
 * The folder that holds the last name.
 * @example
 * dirname("/a/b/") // => "/a"
 */
export function dirname(path: string): string {
  assertString(path);
  // Back over any final slashes, then over the last name.
  let slash = path.length - 1;
  while (slash > 0 && path.charCodeAt(slash) === SLASH) slash--;
  while (slash >= 0 && path.charCodeAt(slash) !== SLASH) slash--;
  // A root keeps its slash. POSIX lets `//` be a root of its own, and so does Node before a lone name.
  const endsRoot = slash < 2 && path[0] === "/";
  return slash < 0 ? "." : path.slice(0, endsRoot ? slash + 1 : slash);
}

/**
 * The last name, less `suffix` if it ends with it.
 * @example
 * basename("/a/b.txt", ".txt") // => "b"
 */
export function basename(path: string, suffix?: string): string {
  assertString(path);
  return baseOf(path, 0, SLASH_ONLY, suffix);
}

/**
 * The last name from its last dot on. A leading dot starts no extension.
 * @example
 * extname("/a/b.tar.gz") // => ".gz"
 */
export function extname(path: string): string {
  assertString(path);
  return extOf(path, 0, SLASH_ONLY);
}

/**
 * Cuts a path into Node's five fields.
 * @example
 * parse("/a/b.txt") // => { root: "/", dir: "/a", base: "b.txt", ext: ".txt", name: "b" }
 */
export function parse(path: string): PathFields {
  return fieldsOf(path, isAbsolute(path) ? 1 : 0, SLASH_ONLY);
}

/**
 * Builds a path from any of the five fields, without normalizing.
 * @example
 * format({ dir: "/a", name: "b", ext: "txt" }) // => "/a/b.txt"
 */
export function format(fields: Partial<PathFields>): string {
  return formatFields(fields, "/");
}

/**
 * Returns its argument: only Windows has namespaced paths.
 * @example
 * toNamespacedPath("/a") // => "/a"
 */
export function toNamespacedPath(path: string): string {
  return path;
}
