import { readdirSync } from "node:fs";
import { childOf } from "../disk/paths";
import type { Tree } from "../disk/tree";
import { naming } from "../errors";
import { isTemporary } from "../write/atomic";
import { type IgnoreRules, isIgnored, rulesAbove, withRulesOf } from "./ignored";

const NEVER_ENTERED = ["node_modules", ".git"];

export interface Filter {
  wantsFile: (name: string) => boolean;
  excludes?: (path: string) => boolean;
  readsGitignore?: boolean;
}

export interface Contents {
  files: string[];
  folders: string[];
  /** Links to a folder or to a wanted file. They are not followed. */
  symlinks: string[];
  /** The temporary files of a run that was killed. */
  leftovers: string[];
}

/** Throws the system's own error, with the name as it was given, unless the folder can be listed. */
export function assertFolder(name: string): void {
  naming("read the folder", name, () => readdirSync(name));
}

/** What lies below a folder, by absolute paths. The files are sorted. */
export function listFolder(root: string, tree: Tree, { wantsFile, excludes, readsGitignore }: Filter): Contents {
  const contents: Contents = { files: [], folders: [], symlinks: [], leftovers: [] };
  const folders: [string, IgnoreRules][] = [[root, readsGitignore ? rulesAbove(root, tree) : []]];
  for (const [folder, outerRules] of folders) {
    contents.folders.push(folder);
    const rules = readsGitignore ? withRulesOf(folder, outerRules, tree) : outerRules;
    for (const [name, entry] of tree.entries(folder)) {
      const path = childOf(folder, name);
      if (entry.isFile() && isTemporary(name)) contents.leftovers.push(path);
      if (NEVER_ENTERED.includes(name)) continue;
      const isFolder = entry.isSymbolicLink() ? tree.isFolder(path) : entry.isDirectory();
      if (!isFolder && !wantsFile(name)) continue;
      if (excludes?.(path) || isIgnored(isFolder ? `${path}/` : path, rules)) continue;
      if (entry.isSymbolicLink()) contents.symlinks.push(path);
      else if (isFolder) folders.push([path, rules]);
      else if (entry.isFile()) contents.files.push(path);
    }
  }
  contents.files.sort();
  return contents;
}
