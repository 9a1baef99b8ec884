import { matchesGlob } from "../../fns/matchesGlob";
import { type Alias, aliasesOfOption, fill } from "../config/alias";
import { Configs, namedConfig } from "../config/configs";
import { lineOfString } from "../config/json";
import { disk, isWithin, parentOf, pathBelow, upFrom } from "../disk/paths";
import { readText, realPath } from "../disk/read";
import { Tree } from "../disk/tree";
import { Findings } from "../report/findings";
import { type View, viewOf } from "../resolve/view";
import { loadParser } from "../scan/oxc";
import { isSourceFile } from "../scan/source";
import type { ProjectOptions } from "../types";
import { type Folder, namesFrom } from "./folder";
import { assertFolder, listFolder } from "./list";

const LEADING_DOT_OR_FINAL_SLASH = /(?<=^!?)\.\/|\/$/g;

/** A folder and its configs, listed but not yet read. Every path is absolute. */
export interface Project extends Folder {
  /** The config that the options name. */
  tsconfig?: string;
  configs: Configs;
  /** The aliases that the options give. */
  aliases: readonly Alias[];
  view: View;
  findings: Findings;
}

function excluder(root: string, globs: readonly string[]): ((path: string) => boolean) | undefined {
  if (!globs.length) return undefined;
  const patterns = globs.map((glob) => glob.replace(LEADING_DOT_OR_FINAL_SLASH, ""));
  return (path) => matchesGlob(pathBelow(root, path) ?? "", patterns, { flavor: "posix", dot: true });
}

function noteMissingFolders(aliases: readonly Alias[], tree: Tree, findings: Findings): void {
  for (const { key, targets } of aliases) {
    for (const { head } of targets.filter(({ tail }) => tail !== undefined)) {
      const folder = disk.dirname(`${head}_`);
      const isThere = tree.isFolder(folder) || tree.isFile(folder);
      if (!isThere) findings.addOnce("config", folder, "the folder of this alias does not exist", 1, fill(key, "*"));
    }
  }
}

/** The root has its links followed, as `/tmp` is on macOS. An alias that is given by the same links must match it. */
function spelledAsRoot(alias: Alias, dir: string): Alias {
  const targets = alias.targets.map(({ head, tail }) => {
    const shared = upFrom(disk.resolve(dir)).find((folder) => isWithin(folder, head));
    if (!shared || !parentOf(shared)) return { head, tail };
    return { head: realPath(shared) + head.slice(shared.length), tail };
  });
  return { ...alias, targets };
}

export function openProject(options: ProjectOptions): Project {
  const { dir = ".", exclude = [] } = options;
  assertFolder(dir);
  loadParser();
  const root = realPath(dir);
  const tsconfig = options.tsconfig && namedConfig(options.tsconfig);
  const tree = new Tree([root, disk.resolve(".")]);
  const findings = new Findings();
  const configs = new Configs(tree, tsconfig, (file, name) => {
    const message = "this config was not found, so its aliases are unknown";
    findings.addOnce("config", file, message, lineOfString(readText(file), name), name);
  });
  // A broken config is refused even where no file needs it.
  configs.emitterOf(root);
  const aliases = aliasesOfOption(options.aliases ?? {}).map((alias) => spelledAsRoot(alias, dir));
  noteMissingFolders(aliases, tree, findings);

  const filter = { wantsFile: isSourceFile, excludes: excluder(root, exclude), readsGitignore: true };
  const contents = listFolder(root, tree, filter);
  for (const link of contents.symlinks) findings.add("link", link, "this is a link, and was not followed");
  if (!contents.files.length)
    findings.add("skipped", root, "there is no source file here that is not ignored or excluded");
  const nameOf = namesFrom(dir, root);
  return {
    ...contents,
    root,
    tree,
    tsconfig,
    configs,
    aliases,
    view: viewOf(tree, configs, aliases),
    findings,
    nameOf,
  };
}
