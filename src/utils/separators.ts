import { assertString } from "./errors";

/**
 * Whether there is a `/` at this index or, in a Windows path, a `\`. It is a `const` because loops call it
 * for each character, and V8 checks on each call that a `function` has not been reassigned.
 */
export const isSeparatorAt = (path: string, index: number, isWindows?: boolean): boolean => {
  const code = path.charCodeAt(index);
  return code === 47 || (code === 92 && !!isWindows);
};

/** Puts `sep` between the non-empty parts. */
export function concatParts(parts: readonly string[], sep: string): string {
  let joined = "";
  for (const part of parts) {
    assertString(part);
    if (part) joined = joined ? joined + sep + part : part;
  }
  return joined;
}

/** Turns every `from` into `to`. Most paths have none, and looking is much cheaper than replacing. */
export function respell(path: string, from: string, to: string): string {
  assertString(path);
  return path.includes(from) ? path.replaceAll(from, to) : path;
}
