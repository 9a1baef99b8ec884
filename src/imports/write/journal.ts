import { existsSync, readFileSync, rmSync } from "node:fs";
import { readJsonObject } from "../config/json";
import { childOf, disk, fromCwd, upFrom } from "../disk/paths";
import { failure, naming } from "../errors";
import type { Move } from "../move/moves";
import type { Project } from "../open/project";
import type { PlannedFile } from "../plan/plan";
import type { FileChanges, ProjectReport } from "../types";
import { hashOf, writeAtomically } from "./atomic";

// A move edits every file where it is, and only then renames. Between the two, the edited imports lead nowhere
// and cannot be told from broken ones, so the journal is written first and removed last.

const JOURNAL_NAME = ".omnipath-fn-move.json";

/** A file that the move edits. `before` is the hash of what it held. */
export interface Entry extends Pick<FileChanges, "changes"> {
  path: string;
  before: string;
}

/** On the disk its paths are relative to its own folder, so that it survives a rename of the project. */
export interface Journal {
  /** The folder whose imports the move reads. The journal lies in it. */
  root: string;
  moves: Move[];
  entries: Entry[];
  report: ProjectReport;
}

export function journalIn(root: string): string {
  return childOf(root, JOURNAL_NAME);
}

function withPaths({ root, moves, entries, report }: Journal, convert: (path: string) => string): Journal {
  return {
    root: convert(root),
    moves: moves.map(({ from, to }) => ({ from: convert(from), to: convert(to) })),
    entries: entries.map((entry) => ({ ...entry, path: convert(entry.path) })),
    report,
  };
}

/** The journal of a stopped move that bears on a project: in its folder, above it or below it. */
export function readJournal(project: Project): Journal | undefined {
  const root =
    upFrom(project.root).find((folder) => existsSync(journalIn(folder))) ??
    project.folders.find((folder) => project.tree.entries(folder).has(JOURNAL_NAME));
  if (!root) return undefined;
  const file = journalIn(root);
  const journal = readJsonObject(file) as unknown as Journal;
  return naming("read", fromCwd(file), () => withPaths(journal, (path) => disk.resolve(root, path)));
}

export function writeJournal(journal: Journal): void {
  const { root } = journal;
  const data = JSON.stringify(withPaths(journal, (path) => disk.relative(root, path)));
  naming("write", fromCwd(journalIn(root)), () => writeAtomically({ path: journalIn(root), data }));
}

export function removeJournal(root: string): void {
  naming("remove", fromCwd(journalIn(root)), () => rmSync(journalIn(root)));
}

export function entryOf({ path, changes }: PlannedFile): Entry {
  return { path, changes, before: hashOf(readFileSync(path)) };
}

export function describeUnfinished({ root, moves }: Journal): string {
  const list = moves.map(({ from, to }) => `${fromCwd(from)} to ${fromCwd(to)}`).join(", ");
  const place = fromCwd(root) === "." ? "" : ` in the folder ${fromCwd(root)}`;
  return `the move of ${list}${place} was stopped, and running it again finishes it`;
}

export function unfinishedMove(journal: Journal): Error {
  const file = fromCwd(journalIn(journal.root));
  return failure("ERR_MOVE_UNFINISHED", `${file}: ${describeUnfinished(journal)}`, { file });
}
