import { disk, isWithin } from "../disk/paths";
import { listFolder } from "../open/list";
import type { Project } from "../open/project";
import { isSourceFile } from "../scan/source";
import type { Moves } from "./moves";

/** What moves from outside the project's folder is read too, so that its own imports follow. */
export function withOutsiders(project: Project, moves: Moves): Project {
  const { root, tree } = project;
  const outsiders = moves.list
    .filter(({ from }) => !isWithin(root, from))
    .map(({ from }) =>
      listFolder(disk.dirname(from), tree, { wantsFile: () => true, excludes: (path) => !isWithin(from, path) }),
    );
  const files = outsiders.flatMap((contents) => contents.files);
  return {
    ...project,
    files: [...project.files, ...files.filter(isSourceFile)],
    otherFiles: [...project.otherFiles, ...files.filter((file) => !isSourceFile(file))],
    leftovers: [...new Set([project, ...outsiders].flatMap(({ leftovers }) => leftovers))],
  };
}
