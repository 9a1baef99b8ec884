import { type AliasTable, matchAlias } from "../features/aliases/match";
import { carryOver } from "../features/aliases/target";
import { assertString } from "../utils/errors";
import { normalizeAliases } from "./normalizeAliases";
import { normalizeWindowsPath } from "./normalizeWindowsPath";

const LEADING_DOT_SLASH = /^\.\/(?=.)/;

/**
 * Every aliased spelling of a path, the longest first.
 * @category Aliases and specifiers
 * @example
 * reverseResolveAlias("/src/ui/a", { "@/": "/src/", "#ui/*": "/src/ui/*" }) // => ["@/ui/a", "#ui/a"]
 */
export function reverseResolveAlias(path: string, aliases: AliasTable): string[] {
  assertString(path);
  const text = normalizeWindowsPath(path);
  const spellings: string[] = [];
  for (const [key, written] of Object.entries(normalizeAliases(aliases))) {
    const target = normalizeWindowsPath(written);
    // `resolveAlias` drops the `./` of a target, so the path may come with it or without.
    const rest = matchAlias(target, text) ?? matchAlias(target.replace(LEADING_DOT_SLASH, ""), text);
    if (rest !== undefined && key.includes("*") === target.includes("*")) spellings.push(carryOver(target, key, rest));
  }
  return spellings.sort((a, b) => b.length - a.length);
}

export default reverseResolveAlias;
