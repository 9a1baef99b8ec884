import { setImmediate } from "node:timers/promises";
import type { NamedFile, Source } from "../disk/read";
import { type Reference, shownAs } from "../scan/reference";
import type { FileChanges, FolderOptions } from "../types";
import type { Content } from "../write/atomic";
import { applyEdits, type Edit, editReference } from "./literal";

// Every function on a folder runs the same way: each file is read and edited in memory, and only then are
// those that changed written.

/** The disk is used synchronously, one file at a time. Between batches, the event loop gets a turn. */
const BATCH = 64;

export interface PlannedFile extends Content, NamedFile {
  changes: FileChanges["changes"];
  /** Its source map. `old` is what an existing one holds now. */
  map?: Content & { old?: Buffer };
}

export interface Rewrite {
  edits: Edit[];
  changes: FileChanges["changes"];
}

/** Takes a step for each file, and tells the progress. */
export async function eachFile<File extends NamedFile>(
  files: readonly File[],
  phase: "read" | "write",
  step: (file: File) => void,
  onProgress: FolderOptions["onProgress"],
): Promise<void> {
  for (const [index, file] of files.entries()) {
    step(file);
    onProgress?.({ phase, file: file.name, done: index + 1, total: files.length });
    if ((index + 1) % BATCH === 0) await setImmediate();
  }
}

/** The edits that give references the values that `convert` returns. */
export function rewrite(
  { text, canEncode }: Source,
  references: readonly Reference[],
  convert: (reference: Reference) => string | undefined,
  onUnwritable?: (reference: Reference, value: string) => void,
): Rewrite {
  const result: Rewrite = { edits: [], changes: [] };
  for (const reference of references) {
    const value = convert(reference) ?? reference.value;
    if (value === reference.value) continue;
    const edit = editReference(reference, value, text, canEncode);
    if (!edit) {
      onUnwritable?.(reference, value);
      continue;
    }
    result.edits.push(edit);
    result.changes.push({
      from: detached(shownAs(reference, reference.value)),
      to: detached(shownAs(reference, value)),
    });
  }
  return result;
}

/** A slice of a string keeps the whole alive, and a result must not hold every file's text. */
export function detached(text: string): string {
  // Joining copies it, and the new slice is one of that copy.
  return ` ${text}`.slice(1);
}

export function plannedFile({ path, name }: NamedFile, source: Source, { edits, changes }: Rewrite): PlannedFile {
  return { path, name, changes, data: source.encode(applyEdits(source.text, edits)), read: source.stats };
}
