import type { Project } from "../open/project";
import { reportUnknownAliases } from "../resolve/unknownAliases";
import { checkRule } from "../rules/check";
import { reusing } from "../rules/reuse";
import { scanFile } from "../scan/file";
import type { ProjectOptions } from "../types";
import { planEdits, type Task } from "./plan";

/** Reads every source file and records its faults, as they are in a view of the project. */
export async function checkProject(
  project: Project,
  onProgress: ProjectOptions["onProgress"],
  view = project.view,
): Promise<void> {
  const ruleFor = reusing(view, checkRule);
  const task: Task = {
    scan: (file) => scanFile(file, project.findings),
    ruleFor: (file) => ruleFor({ ...file, path: view.tree.destination(file.path) }),
    mapFor: () => ({}),
  };
  await planEdits(project, task, onProgress);
  reportUnknownAliases(project);
}
