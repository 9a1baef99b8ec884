import type { Stats } from "node:fs";
import { setImmediate } from "node:timers/promises";
import { dotted } from "../../utils/lastSegment";
import { applyEdits, type Edit } from "../source/edit";
import { findLiterals } from "../source/literals";
import { lineCounter, parseSource } from "../source/parser";
import { prefixOfAlias } from "../specifier";
import type { FileChanges, FolderOptions } from "../types";
import { type Context, type Link, readLink } from "./link";
import { Lookup } from "./lookup";
import { disk } from "./paths";
import { listFiles, readSource } from "./read";
import { sourceMapOf } from "./sourceMap";
import { writeAtomically } from "./write";

const SOURCE_ENDINGS = [".ts", ".tsx", ".mts", ".cts", ".js", ".jsx", ".mjs", ".cjs"];
/** The disk is used synchronously, one file at a time. Between batches, the event loop gets a turn. */
const BATCH = 64;

export interface Job {
  /** The folder to rewrite, which is also what `alias` stands for. */
  folder: string;
  alias?: string;
  sourceMaps?: boolean;
  /** The new text of a specifier, or `undefined` to leave it. */
  convert: (link: Link, context: Context) => string | undefined;
}

interface PlannedFile extends FileChanges {
  bytes: Buffer;
  stats: Stats;
  map?: string;
}

function planFile(file: string, job: Job, context: Context, options: FolderOptions): PlannedFile | undefined {
  const { text, encode, canEncode, stats } = readSource(file);
  const lineAt = lineCounter(text);
  const edits: Edit[] = [];
  for (const literal of findLiterals(parseSource(text, file), text)) {
    const link = readLink(literal.value, context);
    if (!link) continue;
    const specifier = job.convert(link, context) ?? literal.value;
    if (specifier !== literal.value) edits.push({ literal, specifier });
    // An absolute `/logo.svg` is commonly a path on a web server, and no fault.
    else if (!link.target && link.type !== "absolute")
      options.onUnresolved?.({ file, specifier, line: lineAt(literal.start) });
  }
  if (!edits.length) return undefined;
  const edited = applyEdits(text, edits, canEncode);
  const changes = edits.map(({ literal, specifier }) => ({ from: literal.value, to: specifier }));
  const map = job.sourceMaps ? sourceMapOf(file, edited) : undefined;
  return { file, changes, bytes: encode(edited.toString()), stats, map };
}

async function writeAll(plan: readonly PlannedFile[], { onProgress }: FolderOptions): Promise<void> {
  const changedFiles: string[] = [];
  for (const { file, bytes, stats, map } of plan) {
    try {
      writeAtomically(file, bytes, stats);
      changedFiles.push(file);
      if (map) writeAtomically(`${file}.map`, map);
      onProgress?.({ phase: "write", file, done: changedFiles.length, total: plan.length });
    } catch (cause) {
      const { message, code } = Object(cause) as NodeJS.ErrnoException;
      const done = changedFiles.length ? `Already changed:\n${changedFiles.join("\n")}` : "No file was changed.";
      const error = new Error(`Stopped while writing ${file}: ${message ?? cause}\n${done}`, { cause });
      throw Object.assign(error, { code, file, changedFiles });
    }
    if (changedFiles.length % BATCH === 0) await setImmediate();
  }
}

/** Reads and edits every source file of a folder in memory, and only then writes those that changed. */
export async function rewriteFolder(job: Job, options: FolderOptions): Promise<FileChanges[]> {
  const files = listFiles(job.folder, options.extensionsToProcess?.map(dotted) ?? SOURCE_ENDINGS);
  const shared = {
    lookup: new Lookup(),
    root: disk.resolve(job.folder),
    aliasPrefix: job.alias && prefixOfAlias(job.alias),
  };
  const plan: PlannedFile[] = [];
  for (const [index, file] of files.entries()) {
    const planned = planFile(file, job, { ...shared, folder: disk.resolve(disk.dirname(file)) }, options);
    if (planned) plan.push(planned);
    options.onProgress?.({ phase: "read", file, done: index + 1, total: files.length });
    if ((index + 1) % BATCH === 0) await setImmediate();
  }
  if (!options.dryRun) await writeAll(plan, options);
  return plan.map(({ file, changes }) => ({ file, changes }));
}
