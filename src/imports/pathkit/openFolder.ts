import { dotted } from "../../utils/lastSegment";
import { folderAlias } from "../config/alias";
import { AliasTable } from "../config/aliasTable";
import type { Scope } from "../config/scope";
import { assertFolder, listFolder } from "../disk/list";
import { disk } from "../disk/paths";
import { Tree } from "../disk/tree";
import type { FindingList } from "../open/findings";
import { type Folder, namesFrom } from "../open/folder";
import { prefixOfAlias } from "../specifier";
import type { FolderOptions } from "../types";

const SOURCE_ENDINGS = [".ts", ".tsx", ".mts", ".cts", ".js", ".jsx", ".mjs", ".cjs"];

export function scopeOfAlias(alias: string | undefined, root: string): Scope {
  return { tables: alias ? [new AliasTable([folderAlias(prefixOfAlias(alias), root, "option")])] : [] };
}

/** Opens a folder for the pathkit functions, which read no config and no ignore rule. */
export function openFolder(dir: string, { extensionsToProcess, onUnresolved, onProgress }: FolderOptions): Folder {
  assertFolder(dir);
  const root = disk.resolve(dir);
  const tree = new Tree([root]);
  const endings = extensionsToProcess?.map(dotted) ?? SOURCE_ENDINGS;
  const contents = listFolder(root, tree, { wantsFile: (name) => endings.some((end) => name.endsWith(end)) });
  const nameOf = namesFrom(dir, root);
  const add: FindingList["add"] = (kind, file, _message, line = 1, specifier = "") => {
    if (kind === "unresolved") onUnresolved?.({ file: nameOf(file), specifier, line });
  };
  return { ...contents, root, tree, nameOf, onProgress, findings: { add } };
}
