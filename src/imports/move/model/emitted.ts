import { outputFolderWith, sourcePathOf } from "../../config/output";
import type { Tsconfig } from "../../config/tsconfig";
import { ANY_NAME } from "../../disk/ignored";
import { childOf, disk, isWithin, pathBelow, rebase } from "../../disk/paths";
import { unlessBroken } from "../../errors";
import type { Found } from "../../resolve/finder";
import { stemOf } from "../../resolve/lookup";
import type { View } from "../../resolve/view";
import { extensionOf, extTypeOf, isDeclaration, withoutExtension } from "../../specifier";
import { extensionFor } from "../../spell/extension";
import type { Moves } from "./moves";

/** The config whose compiler writes a path. If a bundler writes the code, its layout is unknown. */
export function compilerOf(path: string, { configs }: View): Tsconfig | undefined {
  const folder = disk.dirname(path);
  const inOwnFolder = (): Tsconfig | undefined => {
    const nearest = configs.governing(folder);
    return nearest && sourcePathOf(path, nearest, configs) ? nearest : undefined;
  };
  const config = path.includes("/node_modules/")
    ? undefined
    : unlessBroken(() => configs.emitterOf(folder) ?? inOwnFolder());
  return (isDeclaration(extensionOf(path)) ? config?.emitsTypes : config?.emitsCode) ? config : undefined;
}

/** The extension for the output of a source that gets the extension `ext`. It is omitted if it was, and may be. */
function emittedExtension({ ext: old, writtenExt }: Found, ext: string, { jsx }: Tsconfig): string {
  const code = extensionFor(ext, "js", jsx) ?? "";
  if (ext === old || extTypeOf(old) === "none" || (!writtenExt && code === ".js")) return writtenExt;
  return isDeclaration(writtenExt) ? `.d${code.replace(/jsx?$/, "ts")}` : code;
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
  const emitted = rebase(
    stem + emittedExtension(source, extensionOf(file), config),
    moves.forward(root),
    moves.forward(output),
  );
  const isSame = [moves.forward(path), `${moves.forward(path)}/index`].includes(emitted ?? "");
  return isSame ? undefined : emitted;
}

/**
 * A bundler's output often repeats the layout of `src`. For a path in a package's output, or the fixed folder of a
 * pattern, this returns a source that moves and that it was probably built from. `ending` is what follows
 * the `*` of a pattern.
 */
export function movedOriginOf(
  path: string,
  ending: string | undefined,
  packageFolder: string,
  { before: view, moves }: { before: View; moves: Moves },
): string | undefined {
  const isFolder = ending !== undefined;
  const sources = childOf(packageFolder, "src");
  const file = isFolder ? childOf(path, ANY_NAME) : path;
  const folder = disk.dirname(file);
  const isMissing = !view.tree.hasFolder(folder) && !moves.list.some(({ to }) => isWithin(folder, to));
  const isOutput = (isMissing || view.ignoreRules.coversFile(file)) && !isWithin(sources, path);
  if (!isOutput || moves.isMoved(sources)) return undefined;
  if (compilerOf(isFolder ? childOf(path, `_${ending}`) : path, view)) return undefined;
  // `dist/cjs/a/b` may be built from `src/cjs/a/b`, `src/a/b` or `src/b`.
  const names = (pathBelow(packageFolder, withoutExtension(path)) ?? "").split("/");
  const candidates = names.slice(1).map((_, at) => childOf(sources, names.slice(at + 1).join("/")));
  if (isFolder) {
    const origin = candidates.find((candidate) => view.tree.isFolder(candidate)) ?? sources;
    return moves.list.find(({ from }) => isWithin(origin, from) || isWithin(from, origin))?.from;
  }
  const [found] = candidates.flatMap((candidate) => view.lookup.find(candidate, "module") ?? []);
  return found && moves.isMoved(found.file) ? found.file : undefined;
}
