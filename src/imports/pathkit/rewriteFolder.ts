import { disk } from "../disk/paths";
import { planEdits, type Task } from "../plan/plan";
import { Lookup } from "../resolve/lookup";
import { scanStatements } from "../scan/file";
import type { FileChanges, FolderOptions } from "../types";
import { commit } from "../write/commit";
import { clearLeftovers } from "../write/leftovers";
import { openFolder, scopeOfAlias } from "./openFolder";
import { ownMapOf } from "./ownMap";
import { type Convert, pathkitRule } from "./rules";

interface Job {
  /** The folder to rewrite, which is also the folder that `alias` refers to. */
  folder: string;
  alias?: string;
  sourceMaps?: boolean;
  convert: Convert;
}

/** The run of the functions that take pathkit's arguments: one alias, no config, and only `import` and `export`. */
export async function rewriteFolder(job: Job, options: FolderOptions): Promise<FileChanges[]> {
  const folder = openFolder(job.folder, options);
  const lookup = new Lookup(folder.tree);
  const scope = scopeOfAlias(job.alias, folder.root);
  const task: Task = {
    scan: scanStatements,
    ruleFor: ({ path }) => pathkitRule({ lookup, scope, folder: disk.dirname(path) }, job.convert),
    mapFor: (file, edits) =>
      job.sourceMaps && edits.length ? { content: ownMapOf(file, file.source.text, edits) } : {},
  };
  const plan = await planEdits(folder, task);
  if (!options.dryRun) {
    clearLeftovers(folder);
    await commit(plan, options.onProgress);
  }
  return plan.map(({ name, changes }) => ({ file: name, changes }));
}
