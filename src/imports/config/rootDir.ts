import { listFolder } from "../disk/list";
import { childOf, disk, isWithin, pathBelow, upFrom } from "../disk/paths";
import type { Tree } from "../disk/tree";
import type { Tsconfig } from "./tsconfig";

export const COMPILED_ENDING = /(?<!\.d)\.(?<kind>[cm]?)[jt]sx?$/;

function compiledFiles(config: Tsconfig, tree: Tree): string[] {
  const wantsFile = (name: string): boolean => COMPILED_ENDING.test(name);
  const excludes = (path: string): boolean => path === config.outDir || path === config.declarationDir;
  const files = config.inputs.flatMap((input) =>
    tree.isFile(input) ? [input] : listFolder(input, tree, { wantsFile, excludes }).files,
  );
  return [...new Set(files)].filter((file) => wantsFile(file) && config.includes(file));
}

function isEmittedAs(name: string, { output }: Tsconfig, tree: Tree): boolean {
  const { outDir, declarationDir = outDir } = output;
  const has = (folder: string | undefined, ending: string): boolean =>
    folder !== undefined && tree.isFile(childOf(folder, name.replace(COMPILED_ENDING, ending)));
  return has(outDir, ".$<kind>js") || has(declarationDir, ".d.$<kind>ts") || has(outDir, ".jsx");
}

export function commonFolder(files: readonly string[]): string {
  return upFrom(disk.dirname(files[0])).find((folder) => files.every((file) => isWithin(folder, file))) ?? "/";
}

/**
 * The folders whose layout the output may repeat: one, wherever there is anything to go by. Without `rootDir`
 * it depends on every file that the compiler reached and on its version, so the output itself is asked: the
 * root is the folder below which the most sources have a counterpart there.
 */
export function sourceRootsOf(config: Tsconfig, tree: Tree): string[] {
  if (config.rootDir) return [config.rootDir];
  const files = compiledFiles(config, tree);
  // The output was copied without its sources.
  if (!files.length) return [config.folder, ...config.inputs, childOf(config.folder, "src")];
  let best = commonFolder(files);
  if (files.every((file) => isEmittedAs(pathBelow(best, file) ?? "", config, tree))) return [best];
  const votes = new Map<string, number>();
  for (const file of files) {
    for (const folder of upFrom(disk.dirname(file))) {
      if (isEmittedAs(pathBelow(folder, file) ?? "", config, tree)) votes.set(folder, (votes.get(folder) ?? 0) + 1);
    }
  }
  for (const [folder, count] of votes) if (count > (votes.get(best) ?? 0)) best = folder;
  return [best];
}
