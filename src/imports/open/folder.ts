import type { Contents } from "../disk/list";
import { disk, pathBelow } from "../disk/paths";
import type { Tree } from "../disk/tree";
import type { FolderOptions } from "../types";
import type { FindingList } from "./findings";

/** A folder that is listed but not yet read. Every path is absolute. */
export interface Folder extends Contents {
  root: string;
  tree: Tree;
  /** The files that are not source. They are listed only for a move. */
  otherFiles?: string[];
  findings: FindingList;
  onProgress: FolderOptions["onProgress"];
  /** A file's name in `changed`: its path from the folder, joined to the folder as the caller gave it. */
  nameOf: (path: string) => string;
}

export function namesFrom(dir: string, root: string): Folder["nameOf"] {
  return (path) => disk.join(dir, pathBelow(root, path) ?? disk.relative(root, path));
}
