import { readFileSync } from "node:fs";
import { unlessBroken } from "../config/configs";
import { groupBy } from "../memo";
import type { Project } from "../open/project";
import { type PlannedFile, planEdits, type Task } from "../plan/plan";
import { keepMapRight } from "../plan/sourceMap";
import { stylesheetNameOf } from "../resolve/stylesheet";
import { reportUnknownAliases } from "../resolve/unknownAliases";
import type { FileContext, View } from "../resolve/view";
import { checkRule } from "../rules/check";
import { withMentions } from "../rules/mention";
import { moveRule } from "../rules/move";
import type { Reference } from "../scan/reference";
import { isSourceFile } from "../scan/source";
import { fileTypeOf } from "../scan/text/regions";
import type { ProjectOptions } from "../types";
import type { Entry, Journal } from "../write/journal";
import { noteLostPackages, reportBrokenGuess } from "./aliasProblems";
import { noteCompilerChanges } from "./compilerNotes";
import { planConfigEdits } from "./configEdits";
import { viewAfter } from "./future";
import { movedSources, notePartedMap } from "./maps";
import type { Moves } from "./moves";
import { noteCompanions, noteIgnoredDestinations, noteSkipped } from "./notes";
import { notePackageChanges } from "./packageNotes";
import type { Relocation } from "./relocation";
import { isWritten, writtenFileRule } from "./resume";
import { scanForMove } from "./search";
import { reportBrokenSymlinks } from "./symlinks";
import { destinations } from "./targets";
import { Workspace } from "./workspace";

export interface MovePlan {
  /** The edits that are still to be made. */
  plan: (PlannedFile & { original?: string })[];
  /** The files that a stopped run has already written. */
  written: Entry[];
}

/** A broken config ends the run only if a source file needs it. */
function contextIn(view: View, file: string): FileContext {
  if (isSourceFile(file)) return view.contextOf(file);
  return unlessBroken(() => view.contextOf(file)) ?? view.contextOf(file, { tables: [] });
}

function reportOnFiles(project: Project, relocation: Relocation): void {
  reportBrokenSymlinks(project, relocation);
  noteSkipped(project, relocation);
  noteIgnoredDestinations(relocation);
  noteCompanions(relocation);
  noteCompilerChanges(project, relocation);
  notePackageChanges(relocation);
  noteLostPackages(relocation);
}

/** Edits the configs in memory first, because every specifier is then resolved with the edited ones. */
export async function planMove(
  project: Project,
  moves: Moves,
  stopped: Journal | undefined,
  onProgress: ProjectOptions["onProgress"],
): Promise<MovePlan> {
  const { view: now, findings } = project;
  const entries = new Map(stopped?.entries.map((entry) => [entry.path, entry]));
  const written = new Map([...entries].filter(([path]) => now.tree.replacementOf(path) !== undefined));
  const writtenEntry = (path: string, bytes: () => Buffer, references?: readonly Reference[]): Entry | undefined => {
    const entry = entries.get(path);
    if (!entry || entry.original !== undefined || !isWritten(entry, bytes(), references)) return undefined;
    written.set(path, entry);
    return entry;
  };

  const configs = planConfigEdits(project, moves);
  for (const path of written.keys()) configs.texts.delete(path);
  const later = viewAfter(now, moves, configs.texts);
  const files = [...project.files, ...project.otherFiles].sort();
  const movedFiles = files.filter((file) => moves.isMoved(file));
  const workspace = new Workspace(project);
  const relocation: Relocation = {
    now,
    later,
    moves,
    destinationOf: destinations(moves),
    movedFiles,
    movedStylesheets: groupBy(
      movedFiles.filter((file) => fileTypeOf(file) === "stylesheet"),
      stylesheetNameOf,
    ),
    workspace,
    findings,
  };

  const task: Task = {
    files,
    scan: scanForMove(relocation, configs.kinds),
    ruleFor: ({ path, source, references }) => {
      const passage = { ...relocation, before: contextIn(now, path), after: contextIn(later, moves.forward(path)) };
      const follow = moveRule(passage);
      const entry = writtenEntry(path, () => source.encode(source.text), references);
      return withMentions(entry ? writtenFileRule(entry, follow, checkRule(passage.after)) : follow, follow, passage);
    },
    mapFor: (file, edits) => {
      if (!isSourceFile(file.path) && !file.path.endsWith(".css")) return {};
      // A map is written together with its file, or alone if the file does not change.
      const isDone = (map: string): boolean =>
        written.has(file.path) || Boolean(writtenEntry(map, () => readFileSync(map)));
      return keepMapRight(file, edits, project, {
        sourcesOf: (map, path) => (isDone(path) ? undefined : movedSources(map, path, moves)),
        onMap: (map) => notePartedMap(project, moves, file.path, map),
      });
    },
  };
  const plan = await planEdits(project, task, onProgress);
  reportUnknownAliases(project, (draft, guess) => reportBrokenGuess(draft, guess, relocation));
  reportOnFiles(project, relocation);
  return { plan: [...configs.plan.filter(({ path }) => !written.has(path)), ...plan], written: [...written.values()] };
}
