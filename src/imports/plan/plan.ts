import { isBuiltin } from "node:module";
import { type NamedFile, readSource, type Source } from "../disk/read";
import { codeOf } from "../errors";
import type { Project } from "../open/project";
import type { Report } from "../report/findings";
import { textOf } from "../resolve/resolution";
import { lineCounter } from "../scan/lines";
import { type Reference, shownAs } from "../scan/reference";
import { scanFile } from "../scan/scan";
import type { ProjectOptions, ProjectReport } from "../types";
import { finishMaps, removeLeftovers } from "../write/commit";
import { eachFile, type PlannedFile, plannedFile, type Rewrite, rewrite } from "./edits";
import { findMap, type MapJob, updateMap } from "./sourceMap";

/** The faults of a file's content. Any other, such as a file that cannot be opened, ends the run. */
const UNPARSED_CODES = ["ERR_SOURCE_SYNTAX", "ERR_SOURCE_LIMIT", "ERR_SOURCE_UNREADABLE", "ERR_FS_FILE_TOO_LARGE"];
/** The `#` that starts an alias is no fragment. */
const READ_DIFFERENTLY = /(?!^)#|[?%]/;

/** Gives a reference's new path and suffix, or `undefined` to leave it. */
export type Rule = (reference: Reference, report: Report) => { path: string; suffix: string } | undefined;

export interface Task {
  /** The rule for one file. */
  ruleFor: (file: string, source: Source, references: readonly Reference[]) => Rule;
  /** Set where source maps change even if their files do not. */
  sourcesFor?: (file: string) => MapJob["sourcesOf"];
  onMap?: (file: string, map: string) => void;
}

function parse(file: NamedFile, { findings }: Project): { source: Source; references: Reference[] } | undefined {
  try {
    const source = readSource(file);
    return { source, references: scanFile(source.text, file.name) };
  } catch (error) {
    if (!UNPARSED_CODES.includes(codeOf(error))) throw error;
    const { reason, line, cause } = error as { reason?: string; line?: number; cause?: Error };
    findings.add("unparsed", file.path, reason ?? cause?.message ?? "", line);
    return undefined;
  }
}

function rewriteWith(
  convert: Rule,
  path: string,
  source: Source,
  references: Reference[],
  { findings }: Project,
): Rewrite {
  const lineAt = lineCounter(source.text);
  const reporterFor =
    (reference: Reference): Report =>
    (kind, message) =>
      findings.add(kind, path, message, lineAt(reference.start), shownAs(reference, reference.value));
  const valueFor = (reference: Reference): string | undefined => {
    const report = reporterFor(reference);
    const next = convert(reference, report);
    const value = next && textOf(next);
    if (!next || value === reference.value) return undefined;
    if (reference.form === "mention") {
      report("left", `markup and styles are not changed: this should become ${value}`);
      return undefined;
    }
    if (reference.form !== "url" && READ_DIFFERENTLY.test(next.path)) {
      report("ambiguous", `Node's ESM and bundlers read the #, ? or % in ${value} differently`);
    }
    if (isBuiltin(reference.value)) report("ambiguous", `this was taken for ${value}, and not for Node's own module`);
    if (reference.pattern?.kind === "glob")
      report("ambiguous", "the keys of the glob's result change with its spelling");
    return value;
  };
  return rewrite(source, references, valueFor, (reference, value) =>
    reporterFor(reference)("left", `${value} cannot be written here without an escape`),
  );
}

/** What to write for one file: itself with its source map, the map alone, or nothing. */
function planFile(file: NamedFile, project: Project, task: Task): PlannedFile | undefined {
  const parsed = parse(file, project);
  if (!parsed) return undefined;
  const { source, references } = parsed;
  const convert = task.ruleFor(file.path, source, references);
  const sourcesOf = task.sourcesFor?.(file.path);
  const { edits, changes } = rewriteWith(convert, file.path, source, references, project);
  const { tree, root, findings, nameOf } = project;
  const place = edits.length || sourcesOf ? findMap(file.path, source.text, tree) : undefined;
  if (place?.path) task.onMap?.(file.path, place.path);
  const update = place ? updateMap(file.path, source.text, edits, place, { tree, root, sourcesOf }) : {};
  if (typeof update === "string" && edits.length) findings.add("map", file.path, update);
  const { edit, content: map } = typeof update === "string" ? {} : update;
  const allEdits = edit ? [...edits, edit].sort((a, b) => a.start - b.start) : edits;
  if (allEdits.length) return { ...plannedFile(file, source, { edits: allEdits, changes }), map };
  return map && { ...map, name: nameOf(map.path), changes: [] };
}

/** Reads every file, and works out what to write. While a file does not parse, that is nothing. */
export async function planProject(
  project: Project,
  task: Task,
  { onProgress }: ProjectOptions,
): Promise<PlannedFile[]> {
  const plan: PlannedFile[] = [];
  const read = (file: NamedFile): void => {
    const planned = planFile(file, project, task);
    if (planned) plan.push(planned);
  };
  const files = project.files.map((path) => ({ path, name: project.nameOf(path) }));
  await eachFile(files, "read", read, onProgress);
  return project.findings.hasUnparsed ? [] : plan;
}

/** Clears up after a run that was killed. A run that may not write only says that there was one. */
export function settleLeftovers({ files, leftovers, tree, findings }: Project, { dryRun }: { dryRun?: boolean }): void {
  if (dryRun) {
    for (const file of leftovers)
      findings.add("unfinished", file, "a stopped run left this, and the next that writes removes it");
    return;
  }
  finishMaps(files, leftovers, tree);
  removeLeftovers(leftovers);
}

export function reportOf(
  project: Project,
  plan: readonly Pick<PlannedFile, "path" | "changes">[],
  finalPath = (path: string) => path,
): ProjectReport {
  const changed = plan
    .filter(({ changes }) => changes.length > 0)
    .map(({ path, changes }) => ({ file: project.nameOf(finalPath(path)), changes }))
    .sort((a, b) => (a.file < b.file ? -1 : 1));
  return { filesRead: project.files.length, changed, ...project.findings.report(finalPath) };
}
