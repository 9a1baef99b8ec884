import ignore, { type Ignore } from "ignore";
import { childOf, pathBelow, upFrom } from "../disk/paths";
import { readText } from "../disk/read";
import type { Tree } from "../disk/tree";

/** The `.gitignore` files that bear on a folder, nearest first. */
export type IgnoreRules = readonly { folder: string; patterns: Ignore }[];

/** A name that only a rule for everything in a folder matches. */
const ANY_NAME = "\u0001";
const PATTERN_SYNTAX = /[\\*?[\] ]/g;

function noPatterns(): Ignore {
  return ignore({ ignorecase: false, allowRelativePaths: true });
}

/** A nearer file may take a folder back. The rule that it overruled must then not hide all that is inside. */
function admitting(inner: string, { folder, patterns }: IgnoreRules[number]): IgnoreRules[number] {
  const path = `${pathBelow(folder, inner)}/`;
  if (!patterns.ignores(path)) return { folder, patterns };
  return {
    folder,
    patterns: noPatterns()
      .add(patterns)
      .add(`!/${path.replace(PATTERN_SYNTAX, "\\$&")}`),
  };
}

/** The rules inside a folder that is not ignored: those of its own `.gitignore`, then the outer ones. */
export function withRulesOf(folder: string, outer: IgnoreRules, tree: Tree): IgnoreRules {
  const rules = outer.map((rule) => admitting(folder, rule));
  const file = childOf(folder, ".gitignore");
  return tree.isFile(file) ? [{ folder, patterns: noPatterns().add(readText(file)) }, ...rules] : rules;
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
  let rules: IgnoreRules = [];
  for (const folder of above.reverse()) {
    if (isIgnored(`${folder}/`, rules)) return [];
    rules = withRulesOf(folder, rules, tree);
  }
  if (isIgnored(`${root}/`, rules)) return [];
  const inside = rules.map((rule) => admitting(root, rule));
  return isIgnored(childOf(root, ANY_NAME), inside) ? [] : rules;
}
