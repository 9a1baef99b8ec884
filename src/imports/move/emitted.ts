import { outputFolderWith, sourcePathOf } from "../config/output";
import type { Tsconfig } from "../config/tsconfig";
import { childOf, disk, isWithin, pathBelow, rebase } from "../disk/paths";
import { stemOf } from "../resolve/lookup";
import type { View } from "../resolve/view";
import { extensionOf, extTypeOf, isDeclaration } from "../specifier";
import type { Moves } from "./moves";

/** The config whose compiler writes a path. If a bundler writes the code, its layout is unknown. */
export function compilerOf(path: string, { configs }: View): Tsconfig | undefined {
  const config = path.includes("/node_modules/") ? undefined : configs.emitterOf(disk.dirname(path));
  return (isDeclaration(extensionOf(path)) ? config?.emitsTypes : config?.emitsCode) ? config : undefined;
}

/** For a path in a compiler's output whose source moves, where the next build writes that file. */
export function nextEmittedPath(path: string, view: View, moves: Moves): string | undefined {
  const config = compilerOf(path, view);
  const sourcePath = config && sourcePathOf(path, config, view.configs);
  const source = sourcePath && view.lookup.find(sourcePath, "module");
  if (!source || !moves.isMoved(source.file)) return undefined;
  const file = moves.forward(source.file);
  const stem = extTypeOf(source.ext) === "none" ? file : stemOf({ ...source, file, ext: extensionOf(file) });
  const [root, output] = [view.configs.sourceRoots(config)[0], outputFolderWith(config, path) ?? path];
  const emitted = rebase(stem + source.writtenExt, moves.forward(root), moves.forward(output));
  const isSame = [moves.forward(path), `${moves.forward(path)}/index`].includes(emitted ?? "");
  return isSame ? undefined : emitted;
}

/**
 * A bundler's output often repeats the layout of `src`. For a path in a package's output, or the fixed folder of a
 * pattern, this returns a source that moves and that it was probably built from.
 */
export function movedOriginOf(
  path: string,
  isFolder: boolean,
  packageFolder: string,
  view: View,
  moves: Moves,
): string | undefined {
  const sources = childOf(packageFolder, "src");
  const isOutput =
    view.ignoreRules.coversFile(isFolder ? childOf(path, "_") : path) ||
    !view.tree.hasFolder(isFolder ? path : disk.dirname(path));
  if (
    !isOutput ||
    isWithin(sources, path) ||
    moves.isMoved(sources) ||
    compilerOf(isFolder ? childOf(path, "_") : path, view)
  )
    return undefined;
  if (isFolder) return moves.list.find(({ from }) => isWithin(sources, from))?.from;
  const names = (pathBelow(packageFolder, path.slice(0, path.length - extensionOf(path).length)) ?? "").split("/");
  const found = names
    .slice(1)
    .flatMap((_, at) => view.lookup.find(childOf(sources, names.slice(at + 1).join("/")), "module") ?? []);
  return found[0] && moves.isMoved(found[0].file) ? found[0].file : undefined;
}
