import { type AliasTable, assertTable, bestMatch, matchKey, targetOf } from "../features/aliases/match";
import { assertString } from "../utils/errors";

export interface AliasMatchResult {
  /** The key of the table that matched. */
  key: string;
  /** The key up to its `*`, without the slash before it. */
  root: string;
  /** The key's first target, shortened in the same way. */
  resolvedPath: string;
  /** The text that the `*` matched. */
  suffix: string;
}

const FROM_STAR_ON = /(?:(?<=.)\/)?\*.*/s;

function beforeStar(pattern: string): string {
  return pattern.replace(FROM_STAR_ON, "");
}

/**
 * Finds the entry of a tsconfig `paths` table that TypeScript would apply to an import. A key that starts with `*`
 * does not match a relative import.
 * @category Compatibility with pathkit
 * @param specifier - The string in the import statement.
 * @param paths - The value of `compilerOptions.paths`.
 * @returns The match, or `null` if no key matches.
 * @example
 * findAliasMatch("~/a/b", { "~/*": ["./src/*"] })
 * // => { key: "~/*", root: "~", resolvedPath: "./src", suffix: "a/b" }
 * findAliasMatch("react", { "~/*": ["./src/*"] }) // => null
 */
export function findAliasMatch(specifier: string, paths: AliasTable): AliasMatchResult | null {
  assertString(specifier);
  assertTable(paths);
  const keys = Object.keys(paths).filter((key) => !Array.isArray(paths[key]) || paths[key].length > 0);
  // In tsconfig, a key without a `*` matches only the identical specifier.
  const candidates = keys.filter((key) => key === specifier || key.includes("*"));
  const match = bestMatch(candidates, specifier, matchKey);
  if (!match) return null;
  const { key, rest } = match;
  return { key, root: beforeStar(key), resolvedPath: beforeStar(targetOf(paths, key)), suffix: rest };
}

export default findAliasMatch;
