import { mkdirSync } from "node:fs";
import { existsAsSpelled } from "../disk/existing";
import { disk, fromCwd } from "../disk/paths";
import { codeOf, failure, naming } from "../errors";
import { assertFree } from "../move/validate";
import type { Project } from "../open/project";
import { renameWithRetry } from "../write/atomic";
import { type Journal, removeJournal } from "./journal";
import { changesOnlyCase, detourOf, type Move } from "./model/moves";

export function hasLeft(move: Move): boolean {
  return !existsAsSpelled(move.from) && (existsAsSpelled(move.to) || existsAsSpelled(detourOf(move)));
}

function renameToFree(move: Move): void {
  assertFree(move);
  naming("move", fromCwd(move.from), () => {
    mkdirSync(disk.dirname(move.to), { recursive: true });
    renameWithRetry(move.from, move.to);
  });
}

/** What a stopped run left to do of a move. */
export function remainderOf(move: Move): Move[] {
  if (!hasLeft(move)) return [move];
  return existsAsSpelled(detourOf(move)) ? [{ from: detourOf(move), to: move.to }] : [];
}

function rename(move: Move): void {
  const { from, to } = move;
  const detour = detourOf(move);
  if (!hasLeft(move)) renameToFree(changesOnlyCase(move) ? { from, to: detour } : move);
  if (changesOnlyCase(move) && existsAsSpelled(detour)) renameToFree({ from: detour, to });
}

/** Makes the moves, or as much of them as a stopped run left to do, and removes the journal. */
export function renameAll({ root, moves, entries }: Journal, { nameOf }: Project): void {
  try {
    for (const move of moves) rename(move);
  } catch (cause) {
    const { message, file } = cause as Error & { file?: string };
    const changedFiles = entries.map(({ path }) => nameOf(path));
    const edited = changedFiles.length === 1 ? "1 file was" : `${changedFiles.length} files were`;
    const remedy = `${edited} already edited. Remove the cause, and run the same move again to finish it.`;
    throw failure(codeOf(cause), `${message}\n${remedy}`, { cause, file, changedFiles });
  }
  removeJournal(root);
}
