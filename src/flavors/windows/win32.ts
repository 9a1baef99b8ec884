import { BACKSLASH_DOTS, normalizeDots } from "../../utils/dots";
import { assertString } from "../../utils/errors";
import { baseOf, extOf, fieldsOf, formatFields } from "../../utils/lastSegment";
import { EITHER_SLASH, isSeparatorAt, respell } from "../../utils/separators";
import type { PathFields } from "../../utils/types";
import { concatWindowsParts, resolveWindowsParts, windowsRoute } from "./path";
import { driveLength, hasDrive, isBareDrive, rootLength, splitDevice } from "./root";

export const sep = "\\";
export const delimiter = ";";

/** A colon that ends a name, where Windows could read a device. */
const DEVICE_LIKE = /:\\|.:$/s;
const PLAIN_SHARE = /^\\\\[^?.]/;

export function spell(path: string): string {
  return respell(path, "/", sep);
}

/**
 * Collapses `.`, `..` and doubled separators, and spells the rest with backslashes.
 * @example
 * normalize("C:/a//b/../c") // => "C:\\a\\c"
 */
export function normalize(path: string): string {
  const text = spell(path);
  const [device, rest] = splitDevice(text, sep);
  const tail = normalizeDots(rest, sep, BACKSLASH_DOTS);
  if (tail === rest && isBareDrive(device)) return text;
  if (device || rest[0] === sep) return device + tail;
  // Like Node, mark the path as relative wherever a colon could make Windows read a device into it.
  return hasDrive(tail) || DEVICE_LIKE.test(rest) ? `.\\${tail}` : tail;
}

/**
 * Joins the non-empty parts and normalizes the result.
 * @example
 * join("\\\\server", "share", "a") // => "\\\\server\\share\\a"
 */
export function join(...parts: string[]): string {
  return normalize(concatWindowsParts(parts, sep));
}

export function resolveIn(cwd: string | undefined, parts: readonly string[]): string {
  return resolveWindowsParts(cwd, parts, sep, BACKSLASH_DOTS, spell);
}

/**
 * The absolute path reached by following each part in turn from the working directory.
 * @example
 * resolve("C:\\a", "\\b", "c") // => "C:\\b\\c"
 */
export function resolve(...parts: string[]): string {
  return resolveIn(undefined, parts);
}

export function relativeIn(cwd: string | undefined, from: string, to: string): string {
  return windowsRoute(resolveIn(cwd, [from]), resolveIn(cwd, [to]), sep);
}

/**
 * The route from one folder to a path, ignoring letter case, or the whole target if it has another root.
 * @example
 * relative("C:\\App\\a", "c:\\app\\b") // => "..\\b"
 */
export function relative(from: string, to: string): string {
  return relativeIn(undefined, from, to);
}

/**
 * Whether the path starts with a separator, or with a drive and a separator.
 * @example
 * isAbsolute("C:a") // => false
 */
export function isAbsolute(path: string): boolean {
  assertString(path);
  return isSeparatorAt(path, driveLength(path), EITHER_SLASH);
}

/**
 * The folder that holds the last name. A root is its own folder.
 * @example
 * dirname("\\\\server\\share\\a") // => "\\\\server\\share\\"
 */
export function dirname(path: string): string {
  assertString(path);
  const floor = rootLength(path);
  let at = path.length - 1;
  // Back over any final separators, then over the last name.
  while (at > floor && isSeparatorAt(path, at, EITHER_SLASH)) at--;
  while (at > floor && !isSeparatorAt(path, at, EITHER_SLASH)) at--;
  return path.slice(0, Math.max(at, floor)) || ".";
}

/**
 * The last name, less `suffix` if it ends with it.
 * @example
 * basename("C:\\a\\b.txt", ".txt") // => "b"
 */
export function basename(path: string, suffix?: string): string {
  assertString(path);
  return baseOf(path, driveLength(path), EITHER_SLASH, suffix);
}

/**
 * The last name from its last dot on. A leading dot starts no extension.
 * @example
 * extname("C:\\v1.2\\notes") // => ""
 */
export function extname(path: string): string {
  assertString(path);
  return extOf(path, driveLength(path), EITHER_SLASH);
}

/**
 * Cuts a path into Node's five fields.
 * @example
 * parse("C:\\a\\b.txt") // => { root: "C:\\", dir: "C:\\a", base: "b.txt", ext: ".txt", name: "b" }
 */
export function parse(path: string): PathFields {
  assertString(path);
  return fieldsOf(path, rootLength(path), EITHER_SLASH);
}

/**
 * Builds a path from any of the five fields, without normalizing.
 * @example
 * format({ dir: "C:\\a", base: "b.txt" }) // => "C:\\a\\b.txt"
 */
export function format(fields: Partial<PathFields>): string {
  return formatFields(fields, sep);
}

export function toNamespacedPathIn(cwd: string | undefined, path: string): string {
  // Node hands back whatever is not a path, and programs pass it buffers and descriptors on that footing.
  if (typeof path !== "string" || !path) return path;
  const resolved = resolveIn(cwd, [path]);
  // Node leaves `\` and a name of one letter under it as they were written.
  if (resolved.length <= "\\a".length) return path;
  if (hasDrive(resolved)) return `\\\\?\\${resolved}`;
  return PLAIN_SHARE.test(resolved) ? `\\\\?\\UNC${resolved.slice(1)}` : resolved;
}

/**
 * The resolved path with the `\\?\` prefix that lifts the length limit of Windows.
 * @example
 * toNamespacedPath("\\\\server\\share\\a") // => "\\\\?\\UNC\\server\\share\\a"
 */
export function toNamespacedPath(path: string): string {
  return toNamespacedPathIn(undefined, path);
}
