import { invalidValue } from "../../utils/errors";
import { performMove } from "../move/perform";
import { checkOptions, listOf, ofType, optional, PROJECT_CHECKS, text } from "../options";
import type { ProjectOptions, ProjectReport } from "../types";

export interface MoveFilesOptions extends ProjectOptions {
  /** Files or folders, and their new paths. No two may overlap. */
  moves: readonly { from: string; to: string }[];
  /** Work out the changes, and neither write nor move. */
  dryRun?: boolean | undefined;
  /** Make the move despite problems of the kinds `breaks` and `unparsed`. They are still reported. */
  force?: boolean | undefined;
}

function checkMoves(moves: unknown, name: string): void {
  listOf((move) => checkOptions(move as { from: string; to: string }, { from: text, to: text }))(moves, name);
  if (!(moves as unknown[]).length) throw invalidValue(`"${name}" not to be empty`, "[]");
}

/**
 * Moves files or folders, and every import follows in its own style. Nothing is ever replaced. If a move is
 * stopped, the same call finishes it.
 * @example
 * (await moveFiles({ dir: "src", moves: [{ from: "src/utils", to: "src/lib/utils" }] })).changed
 * // => [{ file: "src/main.ts", changes: [{ from: "./utils", to: "./lib/utils" }] }]
 */
export async function moveFiles(options: MoveFilesOptions): Promise<ProjectReport> {
  const flag = optional(ofType("boolean"));
  checkOptions(options, { ...PROJECT_CHECKS, moves: checkMoves, dryRun: flag, force: flag });
  return performMove(options);
}
