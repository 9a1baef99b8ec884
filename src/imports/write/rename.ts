import { mkdirSync, renameSync } from "node:fs";
import { disk, fromCwd } from "../disk/paths";
import { naming } from "../errors";
import type { Move } from "../move/moves";
import { assertFree, changesOnlyCase, existsAsSpelled } from "../move/validate";

/** Some disks that ignore letter case take a rename of that alone for nothing to do. So it goes by this name. */
function detourOf({ from }: Move): string {
  return `${from}.omnipath-fn-move`;
}

export function hasLeft(move: Move): boolean {
  return !existsAsSpelled(move.from) && (existsAsSpelled(move.to) || existsAsSpelled(detourOf(move)));
}

function renameToFree(move: Move): void {
  assertFree(move);
  naming("move", fromCwd(move.from), () => {
    mkdirSync(disk.dirname(move.to), { recursive: true });
    renameSync(move.from, move.to);
  });
}

/** Makes a move, or as much of it as a stopped run left to do. */
export function rename(move: Move): void {
  const { from, to } = move;
  const detour = detourOf(move);
  if (!hasLeft(move)) renameToFree(changesOnlyCase(move) ? { from, to: detour } : move);
  if (changesOnlyCase(move) && existsAsSpelled(detour)) renameToFree({ from: detour, to });
}
