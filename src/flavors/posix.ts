import { SLASH } from "../utils/characters";
import { normalizeDots, resolveDots, SLASH_DOTS } from "../utils/dots";
import { assertString } from "../utils/errors";
import { hostCwd, hostFlavor } from "../utils/host";
import { baseOf, extOf, fieldsOf, formatFields } from "../utils/lastSegment";
import { routeBetween, startsWithNames } from "../utils/route";
import { concatParts, replaceCharacter, SLASH_ONLY } from "../utils/separators";
import type { PathFields } from "../utils/types";

export const sep = "/";
export const delimiter = ":";

const BEFORE_FIRST_SLASH = /^[^/]*/;

/**
 * Resolves `.` and `..` segments and merges doubled slashes. A trailing slash is kept.
 * @example
 * normalize("/a//b/../c/") // => "/a/c/"
 */
export function normalize(path: string): string {
  assertString(path);
  return normalizeDots(path, "/", SLASH_DOTS);
}

/**
 * Joins paths and normalizes the result. Empty arguments are skipped.
 * @example
 * join("/a", "b", "../c") // => "/a/c"
 */
export function join(...parts: string[]): string {
  return normalizeDots(concatParts(parts, "/"), "/", SLASH_DOTS);
}

/** On Windows, Node's posix functions see the working directory without its drive. */
function posixCwd(): string {
  return hostFlavor === "win32" ? replaceCharacter(hostCwd(), "\\", "/").replace(BEFORE_FIRST_SLASH, "") : hostCwd();
}

export function resolveIn(cwd: string | undefined, parts: readonly string[]): string {
  let first = parts.length - 1;
  while (first >= 0 && !isAbsolute(parts[first])) first--;
  const steps = first < 0 ? [cwd ?? posixCwd(), ...parts] : first ? parts.slice(first) : parts;
  // `join` creates a flat string at once. With `+`, V8 would have to copy the pieces together before the search.
  return resolveDots(steps.length > 1 ? steps.join("/") : steps[0], "/", SLASH_DOTS);
}

/**
 * Resolves paths from left to right into an absolute path, starting from the working directory.
 * @example
 * resolve("/a", "/b", "c/") // => "/b/c"
 */
export function resolve(...parts: string[]): string {
  return resolveIn(undefined, parts);
}

export function relativeIn(cwd: string | undefined, from: string, to: string): string {
  const target = resolveIn(cwd, [to]);
  // Usually `from` contains the target. If it is the start of a resolved path, it does not need to be resolved.
  if (from && startsWithNames(target, from, "/")) return target.slice(from.length + 1);
  return routeBetween(resolveIn(cwd, [from]), target, "/");
}

/**
 * Returns the relative path from the folder `from` to `to`.
 * @example
 * relative("/a/b", "/a/c/d") // => "../c/d"
 */
export function relative(from: string, to: string): string {
  return relativeIn(undefined, from, to);
}

/**
 * Checks whether a path starts with a slash.
 * @example
 * isAbsolute("/a") // => true
 */
export function isAbsolute(path: string): boolean {
  assertString(path);
  return path[0] === "/";
}

/**
 * Returns the path without its last segment.
 * @example
 * dirname("/a/b/") // => "/a"
 */
export function dirname(path: string): string {
  assertString(path);
  // Move back over any trailing slashes, then over the last name.
  let slash = path.length - 1;
  while (slash > 0 && path.charCodeAt(slash) === SLASH) slash--;
  while (slash >= 0 && path.charCodeAt(slash) !== SLASH) slash--;
  // A root keeps its slash. POSIX allows `//` as a separate root, and Node keeps it before a single name.
  const endsRoot = slash < 2 && path[0] === "/";
  return slash < 0 ? "." : path.slice(0, endsRoot ? slash + 1 : slash);
}

/**
 * Returns the last segment of a path. If it ends with `suffix`, the suffix is removed.
 * @example
 * basename("/a/b.txt", ".txt") // => "b"
 */
export function basename(path: string, suffix?: string): string {
  assertString(path);
  return baseOf(path, 0, SLASH_ONLY, suffix);
}

/**
 * Returns the extension of the last segment with its dot, or `""`. A leading dot, as in `.env`, does not start an
 * extension.
 * @example
 * extname("/a/b.tar.gz") // => ".gz"
 */
export function extname(path: string): string {
  assertString(path);
  return extOf(path, 0, SLASH_ONLY);
}

/**
 * Splits a path into `root`, `dir`, `base`, `name` and `ext`.
 * @example
 * parse("/a/b.txt") // => { root: "/", dir: "/a", base: "b.txt", ext: ".txt", name: "b" }
 */
export function parse(path: string): PathFields {
  return fieldsOf(path, isAbsolute(path) ? 1 : 0, SLASH_ONLY);
}

/**
 * Builds a path from any of `root`, `dir`, `base`, `name` and `ext`, without normalizing it.
 * @example
 * format({ dir: "/a", name: "b", ext: "txt" }) // => "/a/b.txt"
 */
export function format(fields: Partial<PathFields>): string {
  return formatFields(fields, "/");
}

/**
 * Returns the path unchanged, because only Windows has namespaced paths.
 * @example
 * toNamespacedPath("/a") // => "/a"
 */
export function toNamespacedPath(path: string): string {
  return path;
}
