import { readFileSync, rmSync } from "node:fs";
import { isTemporary } from "../disk/names";
import { childOf, disk, isWithin } from "../disk/paths";
import { readSource } from "../disk/read";
import { naming } from "../errors";
import type { Folder } from "../open/folder";
import { findMap } from "../plan/sourceMap";
import { renameWithRetry } from "./atomic";
import { waitingMap } from "./commit";

// The temporary files of a run that was killed.

/** Puts in place the source maps whose files were already replaced. */
function finishMaps({ files, otherFiles = [], leftovers, tree }: Folder): void {
  const folders = new Set(leftovers.map((leftover) => disk.dirname(leftover)));
  const mapped = [...files, ...otherFiles.filter((file) => file.endsWith(".css"))];
  for (const path of mapped.filter((file) => folders.has(disk.dirname(file)))) {
    const { text, encode } = readSource({ path, name: path });
    const map = findMap(path, text, tree)?.path;
    const waiting = map && waitingMap(path, encode(text), readFileSync(map));
    if (waiting && leftovers.includes(waiting)) naming("write", map, () => renameWithRetry(waiting, map));
  }
}

/** The leftovers beside those of these files that are outside the folder. */
export function leftoversBeside(files: readonly { path: string }[], { root, tree, leftovers }: Folder): string[] {
  const folders = new Set(files.filter(({ path }) => !isWithin(root, path)).map(({ path }) => disk.dirname(path)));
  const found = [...folders].flatMap((folder) =>
    [...tree.entries(folder).keys()].filter(isTemporary).map((name) => childOf(folder, name)),
  );
  return found.filter((file) => !leftovers.includes(file));
}

export function clearLeftovers(folder: Folder): void {
  finishMaps(folder);
  for (const file of folder.leftovers) naming("remove", file, () => rmSync(file, { force: true }));
}

/** Clears the leftovers. A run that may not write only reports them. */
export function settleLeftovers(folder: Folder, { dryRun }: { dryRun?: boolean }): void {
  if (!dryRun) clearLeftovers(folder);
  else {
    const message = "a stopped run left this temporary file. The next run that writes removes it";
    for (const file of folder.leftovers) folder.findings.add("unfinished", file, message);
  }
}
