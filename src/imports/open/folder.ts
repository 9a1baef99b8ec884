import { dotted } from "../../utils/lastSegment";
import { folderAlias } from "../config/alias";
import type { Scope } from "../config/scope";
import { disk, pathBelow } from "../disk/paths";
import { type NamedFile, readSource } from "../disk/read";
import { Tree } from "../disk/tree";
import { eachFile, type PlannedFile, plannedFile, rewrite } from "../plan/edits";
import { ownMapOf } from "../plan/ownMap";
import { Lookup } from "../resolve/lookup";
import { type Context, type Resolution, resolveSpecifier } from "../resolve/resolution";
import { lineCounter } from "../scan/lines";
import { parseSource } from "../scan/parser";
import type { Reference } from "../scan/reference";
import { findLiterals } from "../scan/statements";
import { prefixOfAlias } from "../specifier";
import type { FileChanges, FolderOptions } from "../types";
import { commit, finishMaps, removeLeftovers } from "../write/commit";
import { assertFolder, listFolder } from "./list";

// The run of the functions that take pathkit's arguments: one alias, no config, and `import` and `export` only.

const SOURCE_ENDINGS = [".ts", ".tsx", ".mts", ".cts", ".js", ".jsx", ".mjs", ".cjs"];

export interface Job {
  /** The folder to rewrite, which is also what `alias` stands for. */
  folder: string;
  alias?: string;
  sourceMaps?: boolean;
  /** The new text of a specifier, or `undefined` to leave it. */
  convert: (resolution: Resolution, context: Context) => string | undefined;
}

export function scopeOfAlias(alias: string | undefined, root: string): Scope {
  return { tables: alias ? [[folderAlias(prefixOfAlias(alias), root, "option")]] : [] };
}

function planFile(file: NamedFile, job: Job, context: Context, options: FolderOptions): PlannedFile | undefined {
  const source = readSource(file);
  const { text } = source;
  const lineAt = lineCounter(text);
  const literals = findLiterals(parseSource(text, file.name), text);
  const references = literals.map((literal): Reference => ({ ...literal, form: "module" }));
  const rewritten = rewrite(source, references, ({ value, start }) => {
    const resolution = resolveSpecifier(value, context);
    const specifier = (resolution && job.convert(resolution, context)) ?? value;
    // An absolute `/logo.svg` is commonly a path on a web server, and no fault.
    if (specifier === value && resolution && !resolution.target && resolution.type !== "absolute") {
      options.onUnresolved?.({ file: file.name, specifier, line: lineAt(start) });
    }
    return specifier;
  });
  if (!rewritten.edits.length) return undefined;
  const map = job.sourceMaps ? ownMapOf(file, text, rewritten.edits) : undefined;
  return { ...plannedFile(file, source, rewritten), map };
}

export async function rewriteFolder(job: Job, options: FolderOptions): Promise<FileChanges[]> {
  assertFolder(job.folder);
  const root = disk.resolve(job.folder);
  const tree = new Tree([root]);
  const endings = options.extensionsToProcess?.map(dotted) ?? SOURCE_ENDINGS;
  const { files, leftovers } = listFolder(root, tree, {
    wantsFile: (name) => endings.some((end) => name.endsWith(end)),
  });
  const shared = { lookup: new Lookup(tree), scope: scopeOfAlias(job.alias, root) };
  const plan: PlannedFile[] = [];
  const read = (file: NamedFile): void => {
    const planned = planFile(file, job, { ...shared, folder: disk.dirname(file.path) }, options);
    if (planned) plan.push(planned);
  };
  const named = files.map((path) => ({ path, name: disk.join(job.folder, pathBelow(root, path) ?? "") }));
  await eachFile(named, "read", read, options.onProgress);
  if (!options.dryRun) {
    finishMaps(files, leftovers, tree);
    removeLeftovers(leftovers);
    await commit(plan, options.onProgress);
  }
  return plan.map(({ name, changes }) => ({ file: name, changes }));
}
