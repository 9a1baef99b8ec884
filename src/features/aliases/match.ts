import { assertObject, invalidType } from "../../utils/errors";
import { EITHER_SLASH, endsWithSeparator, isSeparatorAt } from "../../utils/separators";

/** Maps each alias to its target. Keys and targets may contain one `*`. In a list of targets, the first is used. */
export type AliasTable = Readonly<Record<string, string | readonly string[]>>;

interface AliasMatch {
  key: string;
  /** The text that the `*` matched, or the text after a plain key. */
  rest: string;
}

const RELATIVE_SPECIFIER = /^\.\.?([\\/]|$)/;

export function assertTable(table: unknown): asserts table is AliasTable {
  assertObject(table, "a table of aliases");
  if (Symbol.iterator in table) throw invalidType("a plain object of aliases", table);
}

export function targetOf(table: AliasTable, key: string): string {
  const entry = table[key];
  const target: unknown = Array.isArray(entry) ? entry[0] : entry;
  if (typeof target !== "string") throw invalidType(`the target of the alias "${key}" to be a string`, target);
  return target;
}

/** Returns the text in `path` that the pattern's `*` matches, as in TypeScript. */
function matchStar(pattern: string, path: string): string | undefined {
  const star = pattern.indexOf("*");
  const after = pattern.length - star - 1;
  if (path.length < star + after) return undefined;
  const matches = path.startsWith(pattern.slice(0, star)) && path.endsWith(pattern.slice(star + 1));
  return matches ? path.slice(star, path.length - after) : undefined;
}

/** Returns the text after `prefix` in `path`, if the prefix matches whole segments. */
export function matchSegments(prefix: string, path: string): string | undefined {
  if (!path.startsWith(prefix)) return undefined;
  const rest = path.slice(prefix.length);
  return !rest || isSeparatorAt(rest, 0, EITHER_SLASH) || endsWithSeparator(prefix, EITHER_SLASH) ? rest : undefined;
}

export function matchAlias(pattern: string, path: string): string | undefined {
  return pattern.includes("*") ? matchStar(pattern, path) : matchSegments(pattern, path);
}

/** As in TypeScript, a key that starts with `*` leaves relative specifiers alone. */
export function matchKey(key: string, specifier: string): string | undefined {
  return key[0] === "*" && RELATIVE_SPECIFIER.test(specifier) ? undefined : matchAlias(key, specifier);
}

/** Finds the best key: one that equals the path, or else the one with the longest text before its `*` or its end. */
export function bestMatch(
  keys: readonly string[],
  path: string,
  match: (key: string, path: string) => string | undefined,
): AliasMatch | undefined {
  let best: AliasMatch | undefined;
  let bestLength = -1;
  for (const key of keys) {
    const star = key.indexOf("*");
    const length = star >= 0 ? star : key === path ? Infinity : key.length;
    const rest = length > bestLength ? match(key, path) : undefined;
    if (rest === undefined) continue;
    best = { key, rest };
    bestLength = length;
  }
  return best;
}

/** Puts text in place of the `*`. The text is never read as a replacement pattern. */
export function fillStar(pattern: string, text: string): string {
  return pattern.replace("*", () => text);
}
