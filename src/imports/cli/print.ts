import { unicodeEscape } from "../plan/literal";
import type { Finding, ProjectReport } from "../types";

/** Control codes, line separators, and the marks that turn the direction of text. */
const UNSAFE = /[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu;

/** One line that a terminal only shows. Names and specifiers come from files, and may hold anything. */
function printable(text: string): string {
  return text.replace(UNSAFE, unicodeEscape);
}

function toText(lines: readonly string[]): string {
  return `${lines.map(printable).join("\n")}\n`;
}

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

function findingLine({ kind, file, line, specifier, message }: Finding<string>, label = kind): string {
  return `${file}:${line}: ${label}: ${specifier ? `"${specifier}": ` : ""}${message}`;
}

function outcome(
  { changed, problems }: ProjectReport,
  [command, from, to]: string[],
  { dryRun }: { dryRun?: boolean },
): string[] {
  if (command === "check") return [];
  if (problems.some(({ kind }) => kind === "unparsed")) return ["nothing written while a file does not parse"];
  const imports = counted(
    changed.reduce((sum, { changes }) => sum + changes.length, 0),
    "import",
  );
  const edited = `${imports} in ${counted(changed.length, "file")} ${dryRun ? "to change" : "changed"}`;
  return command === "move" ? [`${from} ${dryRun ? "to move" : "moved"} to ${to}`, edited] : [edited];
}

export function asText(report: ProjectReport, words: string[], options: { dryRun?: boolean }): string {
  const { filesRead, changed, problems, notes } = report;
  const shown = options.dryRun ? changed : [];
  const counts = [
    `${counted(filesRead, "file")} read`,
    ...outcome(report, words, options),
    counted(problems.length, "problem"),
    counted(notes.length, "note"),
  ];
  return toText([
    ...shown.flatMap(({ file, changes }) => changes.map(({ from, to }) => `${file}: "${from}" -> "${to}"`)),
    ...notes.map((note) => findingLine(note, `note (${note.kind})`)),
    ...problems.map((problem) => findingLine(problem)),
    counts.join(", "),
  ]);
}

/** JSON escapes only some of the control codes by itself. */
export function asJson(report: ProjectReport): string {
  return toText(JSON.stringify(report, undefined, 2).split("\n"));
}

export function asErrorLine(error: unknown): string {
  const { message = String(error), changedFiles } = Object(error) as { message?: string; changedFiles?: string[] };
  // The message of a failed write goes on to list every file.
  const line = changedFiles
    ? `${message.split("\n")[0]}. ${counted(changedFiles.length, "file")} changed so far; run the same command again to finish.`
    : message;
  return toText([`omnipath-fn: ${line}`]);
}
