import type { Project } from "../open/project";
import { reportUnknownAliases } from "../resolve/unknownAliases";
import { View } from "../resolve/view";
import { checkRule } from "../rules/check";
import { reusing } from "../rules/reuse";
import { scanFile } from "../scan/file";
import { planEdits, type Task } from "./plan";

/** Reads every source file and records its faults, as they are in a view of the project. */
export async function checkProject(project: Project, view: View): Promise<void> {
  const ruleFor = reusing(view, checkRule);
  const task: Task = {
    scan: (file) => scanFile(file, project.findings),
    ruleFor: (file) => ruleFor({ ...file, path: view.tree.destination(file.path) }),
  };
  await planEdits(project, task);
  reportUnknownAliases(project, new View(project));
}
