import { type AliasTable, bestMatch, matchKey } from "../features/aliases/match";
import { carryOver } from "../features/aliases/target";
import { assertString } from "../utils/errors";
import { normalizeAliases } from "./normalizeAliases";
import { normalizeWindowsPath } from "./normalizeWindowsPath";

/**
 * Replaces the alias at the start of a path with its target. A key that equals the whole path is preferred.
 * Otherwise, the longest key that matches whole segments is used.
 * @category Aliases and specifiers
 * @param aliases - A table that maps each alias to its target. A key may contain a `*`, as in the `paths` of
 * tsconfig.json.
 * @returns The path with forward slashes. If no alias matches, it is only converted as in `normalizeWindowsPath`.
 * @example
 * resolveAlias("@/ui/Button", { "@/": "/src/" }) // => "/src/ui/Button"
 * resolveAlias("app/util", { "app/*": "src/*", "app/util": "vendor/util" }) // => "vendor/util"
 * resolveAlias("@scope/pkg", { "@/*": "./*" }) // => "@scope/pkg"
 */
export function resolveAlias(path: string, aliases: AliasTable): string {
  assertString(path);
  const text = normalizeWindowsPath(path);
  const table = normalizeAliases(aliases);
  const match = bestMatch(Object.keys(table), text, matchKey);
  return match ? carryOver(match.key, table[match.key], match.rest) : text;
}

export default resolveAlias;
