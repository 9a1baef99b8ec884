import { normalizeDots, SLASH_DOTS } from "../../utils/dots";
import { fieldsOf, formatFields } from "../../utils/lastSegment";
import { routeBetween } from "../../utils/route";
import { replaceCharacter, SLASH_ONLY } from "../../utils/separators";
import type { PathFields } from "../../utils/types";
import { concatWindowsParts, resolveWindowsParts, windowsRoute } from "./path";
import { hasDevice, hasDrive, rootLength, splitDevice } from "./root";
import * as win32 from "./win32";

// Their results contain no separator and no drive, so nothing needs to be rewritten.
export { basename, delimiter, extname, isAbsolute } from "./win32";

export const sep = "/";

/** Converts to forward slashes and an upper-case drive letter. */
export function spell(path: string): string {
  const text = replaceCharacter(path, "\\", "/");
  return hasDrive(text) && text[0] >= "a" ? text[0].toUpperCase() + text.slice(1) : text;
}

/**
 * Resolves `.` and `..` segments and merges doubled separators. The result has forward slashes.
 * @example
 * normalize("c:\\a\\..\\b\\") // => "C:/b/"
 */
export function normalize(path: string): string {
  const [device, rest] = splitDevice(spell(path), "/");
  const tail = normalizeDots(rest, "/", SLASH_DOTS);
  return (device || (hasDrive(tail) ? "./" : "")) + tail;
}

/**
 * Joins paths and normalizes the result. Empty arguments are skipped.
 * @example
 * join("src\\app", "..", "lib") // => "src/lib"
 */
export function join(...parts: string[]): string {
  return normalize(concatWindowsParts(parts, "/"));
}

export function resolveIn(cwd: string | undefined, parts: readonly string[]): string {
  return resolveWindowsParts(cwd, parts, "/", SLASH_DOTS, spell);
}

export function relativeIn(cwd: string | undefined, from: string, to: string): string {
  const target = resolveIn(cwd, [to]);
  const start = resolveIn(cwd, [from]);
  const route =
    hasDevice(start) || hasDevice(target) ? windowsRoute(start, target, "/") : routeBetween(start, target, "/");
  return route !== target && hasDrive(route) ? `./${route}` : route;
}

/**
 * Returns the relative path from the folder `from` to `to`, or the absolute form of `to` if the roots differ. Letter
 * case is ignored only under a drive or a share.
 * @example
 * relative("C:\\App\\a", "c:/app/b") // => "../b"
 */
export function relative(from: string, to: string): string {
  return relativeIn(undefined, from, to);
}

/**
 * Returns the path without its last segment. For a root, it returns the root.
 * @example
 * dirname("d:\\data") // => "D:/"
 */
export function dirname(path: string): string {
  return spell(win32.dirname(path));
}

/**
 * Splits a path into `root`, `dir`, `base`, `name` and `ext`.
 * @example
 * parse("C:\\a\\b.txt") // => { root: "C:/", dir: "C:/a", base: "b.txt", ext: ".txt", name: "b" }
 */
export function parse(path: string): PathFields {
  const text = spell(path);
  return fieldsOf(text, rootLength(text), SLASH_ONLY);
}

/**
 * Builds a path from any of `root`, `dir`, `base`, `name` and `ext`, without normalizing it.
 * @example
 * format({ dir: "c:\\a", base: "b.txt" }) // => "C:/a/b.txt"
 */
export function format(fields: Partial<PathFields>): string {
  return spell(formatFields(fields, "/"));
}

/**
 * Only converts to forward slashes. It adds no `\\?\`, because Windows accepts that prefix only with backslashes.
 * @example
 * toNamespacedPath("C:\\a") // => "C:/a"
 */
export function toNamespacedPath(path: string): string {
  return spell(path);
}
