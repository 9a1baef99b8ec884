import { type Context, firstToSameFile, isSourceLink, type Link } from "../folder/link";
import type { Target } from "../folder/lookup";
import { rewriteFolder } from "../folder/run";
import { checkOptions, FOLDER_CHECKS, ofType, oneOf, optional, text } from "../options";
import { extTypeOf } from "../specifier";
import type { FileChanges, FolderOptions, ImportExtType } from "../types";

export interface ConvertImportsExtOptions extends FolderOptions {
  targetDir: string;
  extFrom: ImportExtType;
  extTo: ImportExtType;
  /** An alias, such as `@` or `@/*`, that stands for `targetDir`. Its specifiers are converted too. */
  alias?: string;
}

/** The extension to write for a file, or `undefined` where the file has no such spelling. */
function extensionFor({ ext }: Target, type: ImportExtType): string | undefined {
  const moduleKind = /\.([cm])[jt]s$/.exec(ext)?.[1] ?? "";
  if (type === "js") return ext === ".jsx" ? ext : `.${moduleKind}js`;
  if (type === "ts") return extTypeOf(ext) === "ts" && !ext.startsWith(".d.") ? ext : undefined;
  // TypeScript finds `.mts` and `.cts` files only by their extension.
  return moduleKind ? undefined : "";
}

function convert(link: Link, context: Context, from: ImportExtType, to: ImportExtType): string | undefined {
  if (!isSourceLink(link) || link.type === "absolute" || from === to) return undefined;
  const { path, target } = link;
  const ext = extensionFor(target, to);
  if (ext === undefined || extTypeOf(target.writtenExt) !== from) return undefined;
  const index = path.endsWith("/") || path === context.aliasPrefix ? "index" : "/index";
  const stem = target.kind === "index" ? path + index : path.slice(0, path.length - target.writtenExt.length);
  return firstToSameFile(link, [stem + ext], context);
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
    { folder: targetDir, alias, convert: (link, context) => convert(link, context, extFrom, extTo) },
    options,
  );
}
