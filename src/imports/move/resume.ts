import { existsSync, lstatSync, readFileSync, statSync } from "node:fs";
import { configKindOf, pathStringsOf } from "../config/pathFields";
import { decode } from "../disk/encoding";
import { settled } from "../disk/existing";
import { childOf, disk, fromCwd } from "../disk/paths";
import { readText } from "../disk/read";
import { failure, unlessMissing } from "../errors";
import { type Kind, sortFindings } from "../report/findings";
import { textOf } from "../resolve/resolution";
import type { Rule } from "../rules/rule";
import { type Reference, shownAs } from "../scan/reference";
import type { Finding, ProjectReport } from "../types";
import { hashOf } from "../write/atomic";
import type { Entry, Journal } from "../write/journal";
import { type Move, Moves } from "./moves";

// How far a stopped move got.

const FOUND_BY_CHECK: readonly Kind[] = ["unresolved", "case", "unparsed", "computed", "alias", "unfinished"];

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
  const message = `The move was stopped before it edited ${file}, and something else then renamed the files. Undo that rename, and run the move again.`;
  throw failure("ERR_MOVE_UNFINISHED", message, { file });
}

/** The text that the configs had before a stopped run edited them. */
export function originalConfigs({ entries }: Journal): Map<string, string> {
  const isEdited = (entry: Entry): boolean => {
    const { path } = entry;
    const bytes = unlessMissing("read", path, () => readFileSync(path));
    if (!bytes) return false;
    const references = pathStringsOf(path, decode(bytes).text, configKindOf(path) ?? "tsconfig");
    return isWritten(
      entry,
      bytes,
      references.map((string) => ({ ...string, form: "file" })),
    );
  };
  return new Map(
    entries.flatMap((entry) => (entry.original !== undefined && isEdited(entry) ? [[entry.path, entry.original]] : [])),
  );
}

/** The rule for a file that a stopped run wrote. It is not edited twice, so a path that was added since gets a note. */
export function writtenFileRule({ changes }: Entry, follow: Rule, check: Rule): Rule {
  const done = new Set(changes.map(({ to }) => to));
  return (reference, report) => {
    const { value } = reference;
    if (!done.has(shownAs(reference, value))) {
      const next = follow(reference, report);
      if (!next) return undefined;
      if (textOf(next) !== value)
        report("left", `this was not rewritten before the move was stopped. Change it to ${textOf(next)}`);
    } else check(reference, report);
    return { path: value, suffix: "" };
  };
}

/** A finding of a stopped run at the line where its subject is now, or nothing if the subject is gone. */
function stillTrue(finding: Finding<Kind>, path: string, changes: Entry["changes"]): Finding<Kind>[] {
  if (!existsSync(path)) return [];
  if (!finding.specifier || !statSync(path).isFile() || lstatSync(path).isSymbolicLink()) return [finding];
  const rewritten = changes.find(({ from }) => from === finding.specifier)?.to ?? finding.specifier;
  // The start is enough, and code is shown shortened and on one line.
  const [start] = rewritten.split(/[\s…\\]/, 1);
  const lines = readText(path).split(/\r\n?|\n/);
  const line = lines[finding.line - 1]?.includes(start)
    ? finding.line
    : lines.findIndex((text) => text.includes(start)) + 1;
  return line ? [{ ...finding, line }] : [];
}

/**
 * Adds what a stopped run found and this one cannot find again, as far as it is still true. With `written`, that
 * is what concerns the paths which it rewrote in those files. `pending` are the moves that are not yet made.
 */
export function withEarlierFindings(
  report: ProjectReport,
  stopped: Journal,
  pending: Moves,
  written?: readonly Entry[],
): ProjectReport {
  const { forward } = new Moves(stopped.moves);
  const changesIn = new Map((written ?? stopped.entries).map(({ path, changes }) => [forward(path), changes]));
  const earlier = [...stopped.report.problems, ...stopped.report.notes].flatMap((finding) => {
    const path = disk.resolve(stopped.cwd ?? ".", finding.file);
    const changes = changesIn.get(path) ?? [];
    const isFoundAgain = written && !changes.some(({ from }) => from === finding.specifier);
    if (isFoundAgain || FOUND_BY_CHECK.includes(finding.kind)) return [];
    return stillTrue({ ...finding, file: fromCwd(path) }, pending.back(path), changes);
  });
  const keyOf = ({ kind, file, line, specifier }: Finding<Kind>): string => [kind, file, line, specifier].join("\0");
  const known = new Set(earlier.map(keyOf));
  const fresh = [...report.problems, ...report.notes].filter((finding) => !known.has(keyOf(finding)));
  return { ...report, ...sortFindings([...earlier, ...fresh]) };
}
