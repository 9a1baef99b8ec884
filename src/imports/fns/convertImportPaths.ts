import { checkOptions, FOLDER_CHECKS, ofType, oneOf, optional, text } from "../options";
import { resolvesToSource } from "../resolve/resolution";
import { rewriteFolder } from "../rewriteFolder";
import type { Convert } from "../rules/pathkit";
import { withType } from "../rules/pathkit";
import type { FileChanges, FolderOptions, SpecifierType } from "../types";

export interface ConvertImportPathsOptions extends FolderOptions {
  baseDir: string;
  fromType: SpecifierType;
  toType: SpecifierType;
  /** The alias that stands for `baseDir`. `@/` by default. */
  aliasPrefix?: string | undefined;
  /** Write `<file>.map` beside each changed file. */
  generateSourceMap?: boolean | undefined;
}

/**
 * Converts the specifiers in a folder between relative, aliased and absolute. Extensions stay as written.
 * A file outside `baseDir` has no alias, so a specifier that leads there gets none.
 * @example
 * await convertImportPaths({ baseDir: "src", fromType: "relative", toType: "alias" })
 * // => [{ file: "src/main.ts", changes: [{ from: "./utils", to: "@/utils" }] }]
 */
export async function convertImportPaths(options: ConvertImportPathsOptions): Promise<FileChanges[]> {
  const specifierType = oneOf("relative", "alias", "absolute");
  checkOptions(options, {
    baseDir: text,
    fromType: specifierType,
    toType: specifierType,
    aliasPrefix: optional(text),
    generateSourceMap: optional(ofType("boolean")),
    ...FOLDER_CHECKS,
  });
  const { baseDir, fromType, toType, aliasPrefix = "@/", generateSourceMap } = options;
  const convert: Convert = (resolution, context) =>
    resolvesToSource(resolution) && resolution.type === fromType && fromType !== toType
      ? withType(resolution, toType, context)
      : undefined;
  return rewriteFolder({ folder: baseDir, alias: aliasPrefix, sourceMaps: generateSourceMap, convert }, options);
}
