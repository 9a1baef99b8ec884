import { type AliasTable, assertTable, bestMatch, matchSegments, targetOf } from "../features/aliases/match";
import { EITHER_SLASH, endsWithSeparator } from "../utils/separators";

// A global symbol, so that every copy of this module recognizes a prepared table.
const PREPARED = /* @__PURE__ */ Symbol.for("omnipath-fn:aliases");

/** Resolves the other plain aliases in a target. Each is used at most once, so that a cycle ends. */
function followTarget(key: string, aliases: AliasTable, plainKeys: readonly string[]): string {
  const used = new Set([key]);
  // `vue/a` may point into the real `vue`, so an alias that covers the key itself is not applied.
  const matchOther = (other: string, path: string) =>
    used.has(other) || key.startsWith(other) ? undefined : matchSegments(other, path);
  let target = targetOf(aliases, key);
  for (;;) {
    const match = bestMatch(plainKeys, target, matchOther);
    if (!match) return target;
    used.add(match.key);
    const next = targetOf(aliases, match.key);
    const losesSlash = endsWithSeparator(match.key, EITHER_SLASH) && !endsWithSeparator(next, EITHER_SLASH);
    target = match.rest && losesSlash ? `${next}/${match.rest}` : next + match.rest;
  }
}

/**
 * Prepares a table of aliases, so that `resolveAlias` and `reverseResolveAlias` do not have to do so on every call.
 * @category Aliases and specifiers
 * @returns A new table in which the keys with the most segments come first. If a target starts with another alias,
 * that alias is resolved.
 * @example
 * normalizeAliases({ "@": "/src", "#ui": "@/ui" }) // => { "@": "/src", "#ui": "/src/ui" }
 */
export function normalizeAliases(aliases: AliasTable): Record<string, string> {
  assertTable(aliases);
  if (Object.hasOwn(aliases, PREPARED)) return aliases as Record<string, string>;
  const keys = Object.keys(aliases).sort((a, b) => b.split("/").length - a.split("/").length);
  // TypeScript never applies one `*` pattern to the result of another.
  const plainKeys = keys.filter((key) => !key.includes("*"));
  const table = Object.fromEntries(keys.map((key) => [key, followTarget(key, aliases, plainKeys)]));
  return Object.defineProperty(table, PREPARED, { value: true });
}

export default normalizeAliases;
