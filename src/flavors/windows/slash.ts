import { normalizeDots, SLASH_DOTS } from "../../utils/dots";
import { fieldsOf, formatFields } from "../../utils/lastSegment";
import { routeBetween } from "../../utils/route";
import { respell, SLASH_ONLY } from "../../utils/separators";
import type { PathFields } from "../../utils/types";
import { concatWindowsParts, resolveWindowsParts, windowsRoute } from "./path";
import { hasDevice, hasDrive, rootLength, splitDevice } from "./root";
import * as win32 from "./win32";

// Their results hold no separator and no drive, so there is nothing to respell.
export { basename, delimiter, extname, isAbsolute } from "./win32";

export const sep = "/";

/** Forward slashes and an upper-case drive letter. */
export function spell(path: string): string {
  const text = respell(path, "\\", "/");
  return hasDrive(text) && text[0] >= "a" ? text[0].toUpperCase() + text.slice(1) : text;
}

/**
 * Collapses `.`, `..` and doubled separators, and spells the rest with forward slashes.
 * @example
 * normalize("c:\\a\\..\\b\\") // => "C:/b/"
 */
export function normalize(path: string): string {
  const [device, rest] = splitDevice(spell(path), "/");
  const tail = normalizeDots(rest, "/", SLASH_DOTS);
  return (device || (hasDrive(tail) ? "./" : "")) + tail;
}

/**
 * Joins the non-empty parts and normalizes the result.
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
 * The route from one folder to a path, or the whole target if it has another root. Letter case is ignored
 * only under a drive or a share.
 * @example
 * relative("C:\\App\\a", "c:/app/b") // => "../b"
 */
export function relative(from: string, to: string): string {
  return relativeIn(undefined, from, to);
}

/**
 * The folder that holds the last name. A root is its own folder.
 * @example
 * dirname("d:\\data") // => "D:/"
 */
export function dirname(path: string): string {
  return spell(win32.dirname(path));
}

/**
 * Cuts a path into Node's five fields.
 * @example
 * parse("C:\\a\\b.txt") // => { root: "C:/", dir: "C:/a", base: "b.txt", ext: ".txt", name: "b" }
 */
export function parse(path: string): PathFields {
  const text = spell(path);
  return fieldsOf(text, rootLength(text), SLASH_ONLY);
}

/**
 * Builds a path from any of the five fields, without normalizing.
 * @example
 * format({ dir: "c:\\a", base: "b.txt" }) // => "C:/a/b.txt"
 */
export function format(fields: Partial<PathFields>): string {
  return spell(formatFields(fields, "/"));
}

/**
 * Only turns the slashes: Windows reads `\\?\` with backslashes alone.
 * @example
 * toNamespacedPath("C:\\a") // => "C:/a"
 */
export function toNamespacedPath(path: string): string {
  return spell(path);
}
