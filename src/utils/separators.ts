import { BACKSLASH, SLASH } from "./characters";
import { assertString } from "./errors";

/** The set of separators, given as the code of the character that is accepted in addition to `/`. */
export type Separators = typeof SLASH_ONLY | typeof EITHER_SLASH;
export const SLASH_ONLY = SLASH;
export const EITHER_SLASH = BACKSLASH;

/**
 * It is a `const` because loops call it for each character, and V8 checks on each call that a `function`
 * has not been reassigned.
 */
export const isSeparatorAt = (path: string, index: number, separators: Separators): boolean => {
  const code = path.charCodeAt(index);
  return code === SLASH || code === separators;
};

export function endsWithSeparator(path: string, separators: Separators): boolean {
  return isSeparatorAt(path, path.length - 1, separators);
}

/** Puts `sep` between the non-empty parts. */
export function concatParts(parts: readonly string[], sep: string): string {
  let joined = "";
  for (const part of parts) {
    assertString(part);
    if (part) joined = joined ? joined + sep + part : part;
  }
  return joined;
}

/** Replaces every `from` with `to`. Most paths contain none, and searching is much cheaper than replacing. */
export function replaceCharacter(path: string, from: string, to: string): string {
  assertString(path);
  return path.includes(from) ? path.replaceAll(from, to) : path;
}
