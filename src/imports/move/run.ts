import { mkdirSync, readFileSync, renameSync } from "node:fs";
import { childOf, disk, fromCwd } from "../disk/paths";
import { hashOf } from "../disk/write";
import { naming } from "../errors";
import type { Project } from "../project/open";
import { planProject, reportOf, settleLeftovers, type Task } from "../project/run";
import { commit } from "../run/commit";
import type { PlannedFile } from "../run/engine";
import { type Reference, shownAs } from "../source/reference";
import type { ProjectOptions, ProjectReport } from "../types";
import { movedSources, notePartedMap, noteSkipped, noteStaleConfigs } from "./bystanders";
import { follower } from "./follow";
import { viewAfter } from "./future";
import { type Entry, entryOf, type Journal, readJournal, removeJournal, unfinishedMove, writeJournal } from "./journal";
import { type Move, Moves } from "./moves";
import { destinations } from "./targets";
import { assertFree, existsAsSpelled, settled, validMoves } from "./validate";

type MoveOptions = ProjectOptions & { moves: readonly Move[]; dryRun?: boolean };

function isSameCommand({ moves }: Journal, asked: readonly Move[]): boolean {
  const isAsked = ({ from, to }: Move, at: number): boolean => {
    const destination = settled(asked[at].to);
    return settled(asked[at].from) === from && [destination, childOf(destination, disk.basename(from))].includes(to);
  };
  return moves.length === asked.length && moves.every(isAsked);
}

function isRenamed({ from, to }: Move): boolean {
  return !existsAsSpelled(from) && existsAsSpelled(to);
}

/** Whether a stopped run wrote a file. It may have been edited since, so its specifiers decide. */
function isWritten({ before, changes }: Entry, bytes: Buffer, references: readonly Reference[] = []): boolean {
  const specifiers = new Set(references.map((reference) => shownAs(reference, reference.value)));
  return hashOf(bytes) !== before && changes.every(({ to }) => specifiers.has(to));
}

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
  const written: Entry[] = [];
  const wasWritten = (path: string, bytes: () => Buffer, references?: readonly Reference[]): boolean => {
    const entry = entries.get(path);
    const answer = entry !== undefined && isWritten(entry, bytes(), references);
    if (answer) written.push(entry);
    return answer;
  };
  const task: Task = {
    converterFor: (file, { text, encode }, references) =>
      wasWritten(file, () => encode(text), references)
        ? undefined
        : follower({ before: project.view(file), after: after(moves.forward(file)), moves, destinationOf }),
    sourcesOf: (map, path) => (wasWritten(path, () => readFileSync(path)) ? undefined : movedSources(map, path, moves)),
    onMap: (file, map) => notePartedMap(project, moves, file, map),
  };
  const plan = await planProject(project, task, options);
  noteStaleConfigs(project, moves);
  noteSkipped(project, moves);
  return { plan, written };
}

function rename(moves: readonly Move[], root: string): void {
  for (const move of moves) {
    assertFree(move);
    naming("move", fromCwd(move.from), () => {
      mkdirSync(disk.dirname(move.to), { recursive: true });
      renameSync(move.from, move.to);
    });
  }
  removeJournal(root);
}

export async function runMove(project: Project, options: MoveOptions): Promise<ProjectReport> {
  const { root } = project;
  const stopped = readJournal(root);
  if (stopped && !isSameCommand(stopped, options.moves)) throw unfinishedMove(root, stopped);
  if (stopped?.moves.some(isRenamed)) {
    // Every edit was made before the first rename.
    settleLeftovers(project, options);
    if (!options.dryRun)
      rename(
        stopped.moves.filter((move) => !isRenamed(move)),
        root,
      );
    return stopped.report;
  }

  const list = stopped?.moves ?? validMoves(options.moves, root);
  for (const move of list) assertFree(move);
  const moves = new Moves(list);
  settleLeftovers(project, options);
  const { plan, written } = await planMove(project, moves, stopped, options);
  if (project.findings.hasUnparsed) return reportOf(project, []);
  // The files that are written are not followed again, so their problems are those that the first run found.
  const report = reportOf(project, [...written, ...plan], moves.forward);
  const writtenNames = new Set(written.map(({ path }) => fromCwd(moves.forward(path))));
  report.problems.push(...(stopped?.report.problems.filter(({ file }) => writtenNames.has(file)) ?? []));
  report.notes.push(...(stopped?.report.notes.filter(({ file }) => writtenNames.has(file)) ?? []));
  if (options.dryRun) return report;

  writeJournal(root, { moves: list, entries: [...written, ...plan.map(entryOf)], report });
  await commit(plan, options.onProgress);
  rename(list, root);
  return report;
}
