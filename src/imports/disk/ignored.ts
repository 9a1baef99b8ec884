import ignore, { type Ignore } from "ignore";
import { childOf, pathBelow, upFrom } from "./paths";
import { readText } from "./read";
import type { Tree } from "./tree";

/** The `.gitignore` files that bear on a folder, nearest first. */
export type IgnoreRules = readonly { folder: string; patterns: Ignore }[];

/** A name that only a rule for everything in a folder matches. */
const ANY_NAME = "\u0001";

/** The rules with those of the folder's own `.gitignore` in front. */
export function withRulesOf(folder: string, rules: IgnoreRules, tree: Tree): IgnoreRules {
  const file = childOf(folder, ".gitignore");
  if (!tree.isFile(file)) return rules;
  const patterns = ignore({ ignorecase: false, allowRelativePaths: true }).add(readText(file));
  return [{ folder, patterns }, ...rules];
}

/** A folder's path ends in a slash. */
export function isIgnored(path: string, rules: IgnoreRules): boolean {
  for (const { folder, patterns } of rules) {
    const { ignored, unignored } = patterns.test(pathBelow(folder, path) ?? "");
    if (ignored || unignored) return ignored;
  }
  return false;
}

/** The rules from above a folder, up to the top of its repository. None count if they ignore the folder itself. */
export function rulesAbove(root: string, tree: Tree): IgnoreRules {
  const folders = upFrom(root);
  const top = folders.findIndex((folder) => tree.entries(folder).has(".git"));
  const above = folders.slice(1, top < 0 ? undefined : top + 1);
  const rules = above.reduceRight<IgnoreRules>((outer, folder) => withRulesOf(folder, outer, tree), []);
  return isIgnored(childOf(root, ANY_NAME), rules) ? [] : rules;
}
