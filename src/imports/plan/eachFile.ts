import { setImmediate } from "node:timers/promises";
import type { NamedFile } from "../disk/read";
import type { FolderOptions } from "../types";

/** The disk is used synchronously, one file at a time. Between batches, the event loop gets a turn. */
const BATCH = 64;

/** Runs a step for each file, and reports the progress. */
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
