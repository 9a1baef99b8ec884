import { type AliasTable, bestMatch, matchKey } from "../features/aliases/match";
import { carryOver } from "../features/aliases/target";
import { assertString } from "../utils/errors";
import { normalizeAliases } from "./normalizeAliases";
import { normalizeWindowsPath } from "./normalizeWindowsPath";

/**
 * Replaces the alias that a path starts with: an exact key first, then the longest prefix of whole
 * segments. A key may hold a `*`, as in tsconfig's `paths`. With no match, only the slashes are turned.
 * @category Aliases and specifiers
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
