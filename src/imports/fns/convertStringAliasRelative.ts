import { readLink } from "../folder/link";
import { Lookup } from "../folder/lookup";
import { disk } from "../folder/paths";
import { respellLink } from "../folder/respell";
import { checkOptions, text } from "../options";
import { prefixOfAlias } from "../specifier";

export interface ConvertStringAliasRelativeOptions {
  importPath: string;
  importerFile: string;
  /** The alias, such as `@/*`, that stands for `targetDir`. */
  pathPattern: string;
  targetDir: string;
}

/**
 * Makes one aliased specifier relative to the file that holds it, whether or not its target exists yet.
 * Any other specifier comes back unchanged.
 * @example
 * await convertStringAliasRelative({ importPath: "@/ui/button", importerFile: "src/pages/home.ts", pathPattern: "@/*", targetDir: "src" })
 * // => "../ui/button"
 */
export async function convertStringAliasRelative(options: ConvertStringAliasRelativeOptions): Promise<string> {
  checkOptions(options, { importPath: text, importerFile: text, pathPattern: text, targetDir: text });
  const { importPath, importerFile, pathPattern, targetDir } = options;
  const context = {
    lookup: new Lookup(),
    folder: disk.dirname(disk.resolve(importerFile)),
    root: disk.resolve(targetDir),
    aliasPrefix: prefixOfAlias(pathPattern),
  };
  const link = readLink(importPath, context);
  return (link?.type === "alias" && respellLink(link, "relative", context)) || importPath;
}
