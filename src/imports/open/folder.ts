import { dotted } from "../../utils/lastSegment";
import { folderAlias } from "../config/alias";
import { AliasTable } from "../config/aliasTable";
import type { Scope } from "../config/scope";
import { disk, pathBelow } from "../disk/paths";
import { Tree } from "../disk/tree";
import type { FindingList } from "../report/findings";
import { prefixOfAlias } from "../specifier";
import type { FolderOptions } from "../types";
import { assertFolder, type Contents, listFolder } from "./list";

const SOURCE_ENDINGS = [".ts", ".tsx", ".mts", ".cts", ".js", ".jsx", ".mjs", ".cjs"];

/** A folder that is listed but not yet read. Every path is absolute. */
export interface Folder extends Contents {
  root: string;
  tree: Tree;
  /** The files that are not source. They are listed only for a move. */
  otherFiles?: string[];
  findings: FindingList;
  /** A file's name in `changed`: its path from the folder, joined to the folder as the caller gave it. */
  nameOf: (path: string) => string;
}

export function namesFrom(dir: string, root: string): Folder["nameOf"] {
  return (path) => disk.join(dir, pathBelow(root, path) ?? disk.relative(root, path));
}

export function scopeOfAlias(alias: string | undefined, root: string): Scope {
  return { tables: alias ? [new AliasTable([folderAlias(prefixOfAlias(alias), root, "option")])] : [] };
}

/** Opens a folder for the pathkit functions, which read no config and no ignore rule. */
export function openFolder(dir: string, { extensionsToProcess, onUnresolved }: FolderOptions): Folder {
  assertFolder(dir);
  const root = disk.resolve(dir);
  const tree = new Tree([root]);
  const endings = extensionsToProcess?.map(dotted) ?? SOURCE_ENDINGS;
  const contents = listFolder(root, tree, { wantsFile: (name) => endings.some((end) => name.endsWith(end)) });
  const nameOf = namesFrom(dir, root);
  const add: FindingList["add"] = (kind, file, _message, line = 1, specifier = "") => {
    if (kind === "unresolved") onUnresolved?.({ file: nameOf(file), specifier, line });
  };
  return { ...contents, root, tree, nameOf, findings: { add } };
}
