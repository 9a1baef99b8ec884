import { outputFolderWith, sourcePathOf } from "../config/output";
import type { Tsconfig } from "../config/tsconfig";
import { disk, rebase } from "../disk/paths";
import { stemOf } from "../resolve/lookup";
import type { View } from "../resolve/view";
import { extensionOf, extTypeOf } from "../specifier";
import type { Moves } from "./moves";

/** The config whose compiler writes a path. If a bundler writes the code, its layout is unknown. */
export function compilerOf(path: string, { configs }: View): Tsconfig | undefined {
  const config = path.includes("/node_modules/") ? undefined : configs.emitterOf(disk.dirname(`${path}_`));
  return config?.emitsCode ? config : undefined;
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
