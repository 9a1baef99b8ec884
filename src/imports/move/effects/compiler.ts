import { COMPILED_ENDING, commonFolder } from "../../config/rootDir";
import { isSourceFile } from "../../disk/names";
import { disk, fromCwd } from "../../disk/paths";
import { groupBy } from "../../memo";
import type { Project } from "../../open/project";
import { usedConfigs } from "../configs/bases";
import type { Relocation } from "../model/relocation";
import { andOthers } from "./files";

// What a move changes for the compiler, apart from the paths in configs and imports.

function noteNotIncluded({ before, after, moves, movedFiles, findings }: Relocation): void {
  const lostOwnerOf = (file: string): string | undefined => {
    const owner = before.configs.ownerOf(file);
    return owner?.includes(file) && !after.configs.ownerOf(moves.forward(file)) ? owner.file : undefined;
  };
  for (const [config, files] of groupBy(movedFiles.filter(isSourceFile), lostOwnerOf)) {
    const message = `this no longer includes ${fromCwd(moves.forward(files[0]))}.${andOthers(files)} Update "include"`;
    findings.add("config", config, message);
  }
}

/** Without `rootDir`, the output repeats the layout below the folder that contains all the sources. */
function noteShiftedOutput({ files }: Project, { before, moves, movedFiles, findings }: Relocation): void {
  const isCompiled = (file: string): boolean => COMPILED_ENDING.test(file);
  for (const config of new Set(movedFiles.filter(isCompiled).map((file) => before.configs.ownerOf(file)))) {
    if (!config?.outDir || !config.emitsTypes || config.rootDir || moves.isMoved(config.file)) continue;
    const sources = files.filter((file) => isCompiled(file) && config.includes(file));
    if (sources.every((file) => moves.isMoved(file))) continue;
    const root = commonFolder(sources);
    if (moves.forward(root) === commonFolder(sources.map(moves.forward))) continue;
    const message = `the compiler infers another rootDir than ${fromCwd(root)} now, so every emitted file gets a new path`;
    findings.add("config", config.file, `${message}. Check what refers to the output`);
  }
}

/** The folders in `typeRoots` are found by their names. */
function noteMovedTypes({ before, moves, findings }: Relocation): void {
  const byFolder = groupBy(
    moves.list.filter(({ from }) => before.tree.isFolder(from)),
    ({ from }) => disk.dirname(from),
  );
  for (const { file, typeRoots } of before.configs.tsconfigs) {
    for (const { from } of typeRoots.flatMap((folder) => byFolder.get(folder) ?? [])) {
      findings.add("config", file, `${fromCwd(from)} is found through "typeRoots". Check that option and "types"`);
    }
  }
}

/** These settings default to the config's own folder, which is another one if the config moves without it. */
function noteMovedDefaults({ before, moves, findings }: Relocation): void {
  for (const { file, folder, setterOf, output, rootDir } of usedConfigs(before.configs.tsconfigs)) {
    const newFolder = disk.dirname(moves.forward(file));
    const route = disk.relative(newFolder, moves.forward(folder));
    const note = (name: string, value: string): void =>
      findings.add(
        "config",
        file,
        `"${name}" defaults to this config's folder. To keep the old one, set it to ${value}`,
      );
    if (route && !setterOf("include") && !setterOf("files")) note("include", `["${route}"]`);
    if (route && !setterOf("rootDir") && (rootDir ?? output.outDir ?? output.declarationDir))
      note("rootDir", `"${route}"`);
  }
}

export function noteCompilerChanges(project: Project, relocation: Relocation): void {
  noteNotIncluded(relocation);
  noteShiftedOutput(project, relocation);
  noteMovedTypes(relocation);
  noteMovedDefaults(relocation);
}
