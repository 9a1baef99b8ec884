import { fromCwd } from "../disk/paths";
import { detached } from "../memo";
import type { Finding, NoteKind, ProblemKind, ProjectReport } from "../types";

export type Kind = ProblemKind | NoteKind;

/** Records a problem or a note about the reference at hand. */
export type Report = (kind: Kind, message: string) => void;

const PROBLEM_KINDS: readonly Kind[] = ["unresolved", "case", "unparsed"];

export function inOrder(a: Finding<unknown>, b: Finding<unknown>): number {
  return a.file === b.file ? a.line - b.line : a.file < b.file ? -1 : 1;
}

export type FindingList = Pick<Findings, "add">;

/** The problems and notes of a run. Until it is reported, each has its file's absolute path. */
export class Findings {
  readonly #all: Finding<Kind>[] = [];
  readonly #toldOnce = new Set<string>();

  add(kind: Kind, file: string, message: string, line = 1, specifier = ""): void {
    this.#all.push({ kind, file, line, specifier: detached(specifier), message: detached(message) });
  }

  /** As `add`, for what several files may come upon. */
  addOnce(kind: Kind, file: string, message: string, line = 1, specifier = ""): void {
    const key = [file, message, specifier].join("\0");
    if (!this.#toldOnce.has(key)) this.add(kind, file, message, line, specifier);
    this.#toldOnce.add(key);
  }

  get hasUnparsed(): boolean {
    return this.#all.some(({ kind }) => kind === "unparsed");
  }

  /** `finalPath` gives where a file is after the run. */
  report(finalPath: (path: string) => string): Pick<ProjectReport, "problems" | "notes"> {
    const all = this.#all.map((finding) => ({ ...finding, file: fromCwd(finalPath(finding.file)) })).sort(inOrder);
    return {
      problems: all.filter((finding): finding is Finding<ProblemKind> => PROBLEM_KINDS.includes(finding.kind)),
      notes: all.filter((finding): finding is Finding<NoteKind> => !PROBLEM_KINDS.includes(finding.kind)),
    };
  }
}
