import { readFileSync } from "node:fs";
import type { Project } from "../open/project";
import { type PlannedFile, planEdits, type Task } from "../plan/plan";
import { keepMapRight } from "../plan/sourceMap";
import { reportOf } from "../report/report";
import { moveRule } from "../rules/move";
import { scanFile } from "../scan/file";
import type { Reference } from "../scan/reference";
import type { ProjectOptions, ProjectReport } from "../types";
import { commit } from "../write/commit";
import {
  type Entry,
  entryOf,
  type Journal,
  readJournal,
  removeJournal,
  unfinishedMove,
  writeJournal,
} from "../write/journal";
import { settleLeftovers } from "../write/leftovers";
import { hasLeft, rename } from "../write/rename";
import { viewAfter } from "./future";
import { type Move, Moves } from "./moves";
import { movedSources, notePartedMap, noteSkipped, noteStaleConfigs, withOutsiders } from "./notes";
import { assertEdited, isSameCommand, isWritten, noteAdditions, withEarlierFindings } from "./resume";
import { destinations } from "./targets";
import { assertFree, validMoves } from "./validate";

type MoveOptions = ProjectOptions & { moves: readonly Move[]; dryRun?: boolean };

/** The edits that are still to make, and the entries of those that a stopped run made. */
async function planMove(
  project: Project,
  moves: Moves,
  stopped: Journal | undefined,
  options: MoveOptions,
): Promise<{ plan: PlannedFile[]; written: Entry[] }> {
  const after = viewAfter(project, moves);
  const destinationOf = destinations(moves);
  const entries = new Map(stopped?.entries.map((entry) => [entry.path, entry]));
  const written = new Map<string, Entry>();
  const writtenEntry = (path: string, bytes: () => Buffer, references?: readonly Reference[]): Entry | undefined => {
    const entry = entries.get(path);
    if (!entry || !isWritten(entry, bytes(), references)) return undefined;
    written.set(path, entry);
    return entry;
  };
  const task: Task = {
    scan: (file) => scanFile(file, project.findings),
    ruleFor: ({ path: file, source: { text, encode }, references }) => {
      const follow = moveRule({ before: project.view(file), after: after(moves.forward(file)), moves, destinationOf });
      const entry = writtenEntry(file, () => encode(text), references);
      return entry ? noteAdditions(entry, follow) : follow;
    },
    mapFor: (file, edits) =>
      keepMapRight(file, edits, project, {
        // A map is written together with its file, or alone if that does not change.
        sourcesOf: (map, path) =>
          written.has(file.path) || writtenEntry(path, () => readFileSync(path))
            ? undefined
            : movedSources(map, path, moves),
        onMap: (map) => notePartedMap(project, moves, file.path, map),
      }),
  };
  const plan = await planEdits(project, task, options.onProgress);
  noteStaleConfigs(project, moves);
  noteSkipped(project, moves);
  return { plan, written: [...written.values()] };
}

function finish(moves: readonly Move[], root: string): void {
  for (const move of moves) rename(move);
  removeJournal(root);
}

export async function runMove(opened: Project, options: MoveOptions): Promise<ProjectReport> {
  const { root } = opened;
  const stopped = readJournal(opened);
  if (stopped && !isSameCommand(stopped, root, options.moves)) throw unfinishedMove(stopped);
  if (stopped?.moves.some(hasLeft)) {
    assertEdited(stopped);
    settleLeftovers(opened, options);
    if (!options.dryRun) finish(stopped.moves, root);
    return stopped.report;
  }

  const list = stopped?.moves ?? validMoves(options.moves, root);
  for (const move of list) assertFree(move);
  const moves = new Moves(list);
  const project = withOutsiders(opened, moves);
  settleLeftovers(project, options);
  const { plan, written } = await planMove(project, moves, stopped, options);
  if (project.findings.hasUnparsed) return reportOf(project, []);
  const found = reportOf(project, [...written, ...plan], moves.forward);
  const report = stopped ? withEarlierFindings(found, stopped.report, written, moves) : found;
  if (options.dryRun) return report;

  writeJournal({ root, moves: list, entries: [...written, ...plan.map(entryOf)], report });
  await commit(plan, options.onProgress);
  finish(list, root);
  return report;
}
