import ignore, { type Ignore } from "ignore";
import { childOf, disk, parentOf, pathBelow } from "../disk/paths";
import type { Tree } from "../disk/tree";
import { memo } from "../memo";

interface IgnoreFile {
  folder: string;
  patterns: Ignore;
}

/** A name that only a rule for everything in a folder matches. */
export const ANY_NAME = "\u0001";
const PATTERN_SYNTAX = /[\\*?[\] ]/g;

function noPatterns(): Ignore {
  return ignore({ ignorecase: false, allowRelativePaths: true });
}

/** A nearer file may include a folder again. The rule that it overruled must then not hide the folder's contents. */
function admitting(inner: string, { folder, patterns }: IgnoreFile): IgnoreFile {
  const path = `${pathBelow(folder, inner)}/`;
  if (!patterns.ignores(path)) return { folder, patterns };
  const exception = `!/${path.replace(PATTERN_SYNTAX, "\\$&")}`;
  return { folder, patterns: noPatterns().add(patterns).add(exception) };
}

/** The rules of `.gitignore` files and of `.git/info/exclude`. They also answer for paths that do not exist. */
export class IgnoreRules {
  readonly #tree: Tree;
  readonly #top?: string;

  /** The rules above `top`, and above the top of a repository, do not apply below it. */
  constructor(tree: Tree, top?: string) {
    this.#tree = tree;
    this.#top = top;
  }

  /** The files that apply in a folder, nearest first, or `undefined` if the folder itself is ignored. */
  readonly #filesIn: (folder: string) => IgnoreFile[] | undefined = memo((folder) => {
    const parent = parentOf(folder);
    const isRepository = this.#tree.entries(folder).has(".git");
    const isTop = !parent || isRepository || folder === this.#top;
    if (!isTop && this.coversFolder(folder)) return undefined;
    const own = [".gitignore", ...(isRepository ? [".git/info/exclude"] : [])]
      .map((name) => childOf(folder, name))
      .filter((file) => this.#tree.isFile(file))
      .map((file) => ({ folder, patterns: noPatterns().add(this.#tree.readText(file)) }));
    return isTop ? own : [...own, ...(this.#filesIn(parent) ?? []).map((file) => admitting(folder, file))];
  });

  #covers(path: string, ending: string): boolean {
    const files = this.#filesIn(disk.dirname(path));
    for (const { folder, patterns } of files ?? []) {
      const { ignored, unignored } = patterns.test(pathBelow(folder, path) + ending);
      if (ignored || unignored) return ignored;
    }
    return files === undefined;
  }

  coversFile(path: string): boolean {
    return this.#covers(path, "");
  }

  coversFolder(path: string): boolean {
    return this.#covers(path, "/");
  }
}

/** Whether the rules ignore everything in a folder. */
export function isIgnoredWhole(folder: string, tree: Tree): boolean {
  return new IgnoreRules(tree).coversFile(childOf(folder, ANY_NAME));
}

/** The rules for a run on a folder. A folder that the user names is read even if it is ignored. */
export function rulesFor(root: string, tree: Tree): IgnoreRules {
  return new IgnoreRules(tree, isIgnoredWhole(root, tree) ? root : undefined);
}
