import { type Job, rewriteFolder } from "../open/folder";
import { checkOptions, FOLDER_CHECKS, ofType, oneOf, optional, text } from "../options";
import { isSourceLink } from "../resolve/resolution";
import { respellLink } from "../spell/candidates";
import type { FileChanges, FolderOptions, LinkType } from "../types";

export interface ConvertImportPathsOptions extends FolderOptions {
  baseDir: string;
  fromType: LinkType;
  toType: LinkType;
  /** The alias that stands for `baseDir`. `@/` by default. */
  aliasPrefix?: string;
  /** Write `<file>.map` beside each changed file. */
  generateSourceMap?: boolean;
}

/**
 * Converts the specifiers in a folder between relative, aliased and absolute. Extensions stay as written.
 * A file outside `baseDir` has no alias, so a specifier that leads there gets none.
 * @example
 * await convertImportPaths({ baseDir: "src", fromType: "relative", toType: "alias" })
 * // => [{ file: "src/main.ts", changes: [{ from: "./utils", to: "@/utils" }] }]
 */
export async function convertImportPaths(options: ConvertImportPathsOptions): Promise<FileChanges[]> {
  const linkType = oneOf("relative", "alias", "absolute");
  checkOptions(options, {
    baseDir: text,
    fromType: linkType,
    toType: linkType,
    aliasPrefix: optional(text),
    generateSourceMap: optional(ofType("boolean")),
    ...FOLDER_CHECKS,
  });
  const { baseDir, fromType, toType, aliasPrefix = "@/", generateSourceMap } = options;
  const convert: Job["convert"] = (link, context) =>
    isSourceLink(link) && link.type === fromType && fromType !== toType
      ? respellLink(link, toType, context)
      : undefined;
  return rewriteFolder({ folder: baseDir, alias: aliasPrefix, sourceMaps: generateSourceMap, convert }, options);
}
