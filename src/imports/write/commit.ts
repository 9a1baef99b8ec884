import { readFileSync, renameSync, rmSync } from "node:fs";
import { disk } from "../disk/paths";
import { readSource } from "../disk/read";
import type { Tree } from "../disk/tree";
import { codeOf, failure, naming } from "../errors";
import { eachFile, type PlannedFile } from "../plan/edits";
import { findMap } from "../plan/sourceMap";
import type { FolderOptions } from "../types";
import { hashOf, orRemove, putInPlace, stage, temporaryBeside, writeAtomically } from "./atomic";

/**
 * A file and its map cannot be replaced in one step. So the map waits under a name made from the new code and
 * the old map: finding those two on the disk proves that the file was replaced and the map was not.
 */
function waitingMap(file: string, code: Buffer | string, oldMap: Buffer): string {
  return temporaryBeside(file, hashOf(code, oldMap));
}

/** Puts in place the maps that a stopped run left waiting. */
export function finishMaps(files: readonly string[], leftovers: readonly string[], tree: Tree): void {
  const folders = new Set(leftovers.map((leftover) => disk.dirname(leftover)));
  for (const path of files.filter((file) => folders.has(disk.dirname(file)))) {
    const { text, encode } = readSource({ path, name: path });
    const map = findMap(path, text, tree)?.path;
    const waiting = map && waitingMap(path, encode(text), readFileSync(map));
    if (waiting && leftovers.includes(waiting)) naming("write", map, () => renameSync(waiting, map));
  }
}

export function removeLeftovers(leftovers: readonly string[]): void {
  for (const file of leftovers) naming("remove", file, () => rmSync(file, { force: true }));
}

function writeFile(planned: PlannedFile, onReplaced: () => void): void {
  const { path, data, map } = planned;
  if (!map?.old) {
    writeAtomically(planned);
    onReplaced();
    if (map) writeAtomically(map);
    return;
  }
  const waiting = waitingMap(path, data, map.old);
  stage(waiting, map);
  orRemove(waiting, () => writeAtomically(planned));
  onReplaced();
  putInPlace(waiting, map);
}

/** Writes a plan. Its error lists the files that were changed before it. */
export async function commit(plan: readonly PlannedFile[], onProgress: FolderOptions["onProgress"]): Promise<void> {
  const changedFiles: string[] = [];
  let file = "";
  const write = (planned: PlannedFile): void => {
    file = planned.name;
    writeFile(planned, () => changedFiles.push(file));
  };
  try {
    await eachFile(plan, "write", write, onProgress);
  } catch (cause) {
    const done = changedFiles.length ? `Already changed:\n${changedFiles.join("\n")}` : "No file was changed.";
    const message = `Stopped while writing ${file}: ${(cause as Error | undefined)?.message ?? cause}\n${done}`;
    throw failure(codeOf(cause), message, { cause, file, changedFiles });
  }
}
