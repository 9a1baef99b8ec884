import { readFileSync } from "node:fs";
import { childOf, disk, fromCwd } from "../disk/paths";
import { failure, unlessMissing } from "../errors";
import { inOrder } from "../report/findings";
import { textOf } from "../resolve/resolution";
import type { Rule } from "../rules/rule";
import { type Reference, shownAs } from "../scan/reference";
import type { Finding, ProjectReport } from "../types";
import { hashOf } from "../write/atomic";
import type { Entry, Journal } from "../write/journal";
import { type Move, Moves } from "./moves";
import { settled } from "./validate";

// How far a stopped move got.

export function isSameCommand(stopped: Journal, root: string, asked: readonly Move[]): boolean {
  const isAsked = ({ from, to }: Move, at: number): boolean => {
    const destination = settled(asked[at].to);
    return settled(asked[at].from) === from && [destination, childOf(destination, disk.basename(from))].includes(to);
  };
  return stopped.root === root && stopped.moves.length === asked.length && stopped.moves.every(isAsked);
}

/** Whether the stopped run wrote a file. It may have been edited since, so its specifiers decide. */
export function isWritten({ before, changes }: Entry, bytes: Buffer, references: readonly Reference[] = []): boolean {
  if (hashOf(bytes) === before) return false;
  const old = new Set(changes.map(({ from }) => from));
  const fresh = new Set(changes.map(({ to }) => to).filter((specifier) => !old.has(specifier)));
  return fresh.size === 0 || references.some((reference) => fresh.has(shownAs(reference, reference.value)));
}

/** A move makes every edit before its first rename. If one is missing after that, someone else did the renaming. */
export function assertEdited({ moves, entries }: Journal): void {
  const { forward } = new Moves(moves);
  const isUnedited = ({ path, before }: Entry): boolean =>
    [path, forward(path)].some((file) => unlessMissing("read", file, () => hashOf(readFileSync(file))) === before);
  const missed = entries.find(isUnedited);
  if (!missed) return;
  const file = fromCwd(missed.path);
  const message = `The move was stopped before it edited ${file}, and then made by hand. Undo that, and run it again.`;
  throw failure("ERR_MOVE_UNFINISHED", message, { file });
}

/** The rule for a written file. It is not edited twice, so an import that was added since gets a note. */
export function noteAdditions({ changes }: Entry, follow: Rule): Rule {
  const done = new Set(changes.map(({ to }) => to));
  return (reference, report) => {
    if (reference.form === "mention" || done.has(shownAs(reference, reference.value))) return undefined;
    const next = follow(reference, () => {});
    if (next && textOf(next) !== reference.value) {
      report("left", `this was added while the move was unfinished, and should become ${textOf(next)}`);
    }
    return undefined;
  };
}

/** Written files are not followed again, so their problems and notes are those that the stopped run found. */
export function withEarlierFindings(
  report: ProjectReport,
  earlier: ProjectReport,
  written: readonly Entry[],
  moves: Moves,
): ProjectReport {
  const names = new Set(written.map(({ path }) => fromCwd(moves.forward(path))));
  const merged = <Kind>(now: Finding<Kind>[], then: Finding<Kind>[]): Finding<Kind>[] => {
    const all = [...then.filter(({ file }) => names.has(file)), ...now];
    return [...new Map(all.map((finding) => [JSON.stringify(finding), finding])).values()].sort(inOrder);
  };
  return { ...report, problems: merged(report.problems, earlier.problems), notes: merged(report.notes, earlier.notes) };
}
