import { checkOptions, FOLDER_CHECKS, ofType, oneOf, optional, text } from "../options";
import { type Context, type Resolution, resolvesToSource, textOf } from "../resolve/resolution";
import { rewriteFolder } from "../rewriteFolder";
import { extTypeOf } from "../specifier";
import { withExtension } from "../spell/extension";
import type { FileChanges, FolderOptions, ImportExtType } from "../types";

export interface ConvertImportsExtOptions extends FolderOptions {
  targetDir: string;
  extFrom: ImportExtType;
  extTo: ImportExtType;
  /** An alias, such as `@` or `@/*`, that stands for `targetDir`. Its specifiers are converted too. */
  alias?: string | undefined;
}

function convert(resolution: Resolution, context: Context, from: ImportExtType, to: ImportExtType): string | undefined {
  if (!resolvesToSource(resolution) || resolution.type === "absolute" || from === to) return undefined;
  const next = extTypeOf(resolution.target.writtenExt) === from ? withExtension(resolution, to, context) : undefined;
  return next && textOf(next);
}

/**
 * Changes the extensions of the relative specifiers in a folder. Each is looked up on disk, so a folder
 * gains `/index.js`, `.mts` pairs with `.mjs`, and the new specifier leads to the same file as the old.
 * @example
 * await convertImportsExt({ targetDir: "src", extFrom: "none", extTo: "js" })
 * // => [{ file: "src/main.ts", changes: [{ from: "./utils", to: "./utils/index.js" }] }]
 */
export async function convertImportsExt(options: ConvertImportsExtOptions): Promise<FileChanges[]> {
  const extType = oneOf("js", "ts", "none");
  checkOptions(options, {
    targetDir: text,
    extFrom: extType,
    extTo: extType,
    alias: optional(ofType("string")),
    ...FOLDER_CHECKS,
  });
  const { targetDir, extFrom, extTo, alias } = options;
  return rewriteFolder(
    { folder: targetDir, alias, convert: (resolution, context) => convert(resolution, context, extFrom, extTo) },
    options,
  );
}
