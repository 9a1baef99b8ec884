import { folderOfPattern } from "../features/globs/parent";
import { readPattern } from "../features/globs/syntax";
import type { OptionsArgument, PathInput } from "../utils/types";

/**
 * Returns the folder in which to start searching for the matches of a glob pattern. The result is the same in every
 * flavor.
 * @category Globs
 * @returns The folder with forward slashes, or `"."` if the pattern starts with no fixed folder. A root is kept
 * whole, and the escapes of `escapeGlob` are removed.
 * @example
 * globParent("src/{a,b}/*.ts") // => "src"
 * globParent("C:\\*.js") // => "C:/"
 * globParent("app/[[]id]/*.ts") // => "app/[id]"
 */
export function globParent(pattern: PathInput, options?: OptionsArgument): string {
  return folderOfPattern(readPattern(pattern, options));
}

export default globParent;
