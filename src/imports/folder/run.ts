import type { Stats } from "node:fs";
import { setImmediate } from "node:timers/promises";
import { dotted } from "../../utils/lastSegment";
import { editSpecifiers, type Replacer } from "../source/edit";
import { lineCounter } from "../source/parser";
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
  const changes: FileChanges["changes"] = [];
  const lineAt = lineCounter(text);
  const replace: Replacer = ({ source: { value: from, start } }) => {
    const link = readLink(from, context);
    if (!link) return undefined;
    const to = job.convert(link, context) ?? from;
    if (to !== from) {
      changes.push({ from, to });
      return { specifier: to };
    }
    // `/logo.svg` is commonly a path on a web server, and no fault.
    if (!link.target && link.type !== "absolute")
      options.onUnresolved?.({ file, specifier: from, line: lineAt(start) });
    return undefined;
  };
  const edited = editSpecifiers(text, replace, { filename: file, canEncode });
  if (!changes.length) return undefined;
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
