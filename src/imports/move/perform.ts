import { disk } from "../disk/paths";
import { openProject, type Project, rootOf } from "../open/project";
import { checkProject } from "../plan/check";
import { reportOf } from "../report/report";
import type { ProjectOptions, ProjectReport } from "../types";
import { commit } from "../write/commit";
import {
  entryOf,
  type Journal,
  journalAbove,
  journalBelow,
  removeJournal,
  unfinishedMove,
  writeJournal,
} from "../write/journal";
import { leftoversBeside, settleLeftovers } from "../write/leftovers";
import { hasLeft, remainderOf, renameAll } from "../write/rename";
import { viewAfter } from "./future";
import { assertPathsFit, assertWritable } from "./hostLimits";
import { type Move, Moves } from "./moves";
import { withOutsiders } from "./outsiders";
import { planMove } from "./plan";
import { assertEdited, isSameCommand, originalConfigs, withEarlierFindings } from "./resume";
import { assertFree, validMoves } from "./validate";

export interface MoveOptions extends ProjectOptions {
  moves: readonly Move[];
  dryRun?: boolean | undefined;
  force?: boolean | undefined;
}

function finish({ moves, root, entries }: Journal, { nameOf }: Project): void {
  renameAll(
    moves,
    entries.map(({ path }) => nameOf(path)),
  );
  removeJournal(root);
}

/** Finishes a move that was stopped after its first rename, when every file had been edited. */
async function finishRenames(stopped: Journal, options: MoveOptions): Promise<ProjectReport> {
  assertEdited(stopped);
  const project = openProject(options);
  settleLeftovers(project, options);
  const remaining = new Moves(stopped.moves.flatMap(remainderOf));
  await checkProject(project, options.onProgress, viewAfter(project.view, remaining));
  const report = withEarlierFindings(reportOf(project, [], remaining.forward), stopped, remaining);
  if (!options.dryRun) finish(stopped, project);
  const { filesRead, changed } = stopped.report;
  return { ...report, filesRead, written: !options.dryRun, changed };
}

export async function performMove(options: MoveOptions): Promise<ProjectReport> {
  const root = rootOf(options);
  const stopped = journalAbove(root);
  if (stopped && !isSameCommand(stopped, root, options.moves)) throw unfinishedMove(stopped);
  if (stopped?.moves.some(hasLeft)) return finishRenames(stopped, options);

  const opened = openProject(options, { withOtherFiles: true, texts: stopped && originalConfigs(stopped) });
  const other = journalBelow(opened);
  if (other) throw unfinishedMove(other);
  const list = stopped?.moves ?? validMoves(options.moves, root);
  for (const move of list) assertFree(move);
  const moves = new Moves(list);
  const project = withOutsiders(opened, moves);
  assertPathsFit([...project.files, ...project.otherFiles], moves);
  // A config above the folder is edited too.
  project.leftovers.push(...leftoversBeside(stopped?.entries.map(({ path }) => path) ?? [], project));
  settleLeftovers(project, options);
  const { plan, written } = await planMove(project, moves, stopped, options.onProgress);

  // A move that has begun is finished even if it breaks something, because stopping halfway breaks more.
  const force = options.force || stopped?.force;
  const isRefused = !force && (project.findings.has("unparsed") || (!stopped && project.findings.has("breaks")));
  if (isRefused) return reportOf(project, []);
  assertWritable(list, [root, ...plan.map(({ path }) => disk.dirname(path))]);
  const found = reportOf(project, [...written, ...plan], moves.forward);
  const report = stopped ? withEarlierFindings(found, stopped, moves, written) : found;
  if (options.dryRun) return report;

  const journal = {
    root,
    cwd: disk.resolve("."),
    moves: list,
    entries: [...written, ...plan.map(entryOf)],
    report,
    force,
  };
  writeJournal(journal);
  await commit(plan, options.onProgress);
  finish(journal, project);
  return { ...report, written: true };
}
