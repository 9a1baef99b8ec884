import { openProject } from "../open/project";
import { PROJECT_CHECKS, readOptions } from "../options";
import { checkProject } from "../plan/check";
import { reportOf } from "../report/report";
import type { ProjectOptions, ProjectReport } from "../types";
import { describeUnfinished, journalAbove, journalBelow, journalIn } from "../write/journal";
import { settleLeftovers } from "../write/leftovers";

/**
 * Finds the imports of a project that lead to no file, or to one only on a disk that ignores letter case.
 * Aliases are read from its configs, and packages are not checked. Nothing is written.
 * @example
 * (await checkImports({ dir: "src", aliases: { "@": "src" } })).problems.map(({ file, line }) => `${file}:${line}`)
 * // => ["src/pages/old.ts:1", "src/pages/old.ts:2"]
 */
export async function checkImports(options?: ProjectOptions | null): Promise<ProjectReport> {
  const given = readOptions(options, PROJECT_CHECKS);
  const project = openProject(given);
  const stopped = journalAbove(project.root) ?? journalBelow(project);
  if (stopped) project.findings.add("unfinished", journalIn(stopped.root), describeUnfinished(stopped));
  settleLeftovers(project, { dryRun: true });
  await checkProject(project, given.onProgress);
  return reportOf(project, []);
}
