import { type AliasTable, matchAlias } from "../features/aliases/match";
import { carryOver } from "../features/aliases/target";
import { assertString } from "../utils/errors";
import { normalizeAliases } from "./normalizeAliases";
import { normalizeWindowsPath } from "./normalizeWindowsPath";

const LEADING_DOT_SLASH = /^\.\/(?=.)/;

/**
 * Lists every way to write a path with an alias. This is the reverse of `resolveAlias`.
 * @category Aliases and specifiers
 * @param aliases - A table that maps each alias to its target.
 * @returns The aliased paths, longest first. The list is empty if no target matches.
 * @example
 * reverseResolveAlias("/src/ui/a", { "@/": "/src/", "#ui/*": "/src/ui/*" }) // => ["@/ui/a", "#ui/a"]
 */
export function reverseResolveAlias(path: string, aliases: AliasTable): string[] {
  assertString(path);
  const text = normalizeWindowsPath(path);
  const spellings: string[] = [];
  for (const [key, written] of Object.entries(normalizeAliases(aliases))) {
    const target = normalizeWindowsPath(written);
    // `resolveAlias` drops the `./` of a target, so the path may or may not start with it.
    const rest = matchAlias(target, text) ?? matchAlias(target.replace(LEADING_DOT_SLASH, ""), text);
    if (rest !== undefined && key.includes("*") === target.includes("*")) spellings.push(carryOver(target, key, rest));
  }
  return spellings.sort((a, b) => b.length - a.length);
}

export default reverseResolveAlias;
