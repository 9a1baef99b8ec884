import { folderOfPattern } from "../features/globs/parent";
import { readPattern } from "../features/globs/syntax";
import type { OptionsArgument, PathInput } from "../utils/types";

/**
 * The folder to start a search for a pattern in, with forward slashes, its root kept and the escapes of
 * `escapeGlob` undone. The dialect is the same in every flavor, and so is the result.
 * @category Globs
 * @example
 * globParent("src/{a,b}/*.ts") // => "src"
 * globParent("C:\\*.js") // => "C:/"
 * globParent("app/[[]id]/*.ts") // => "app/[id]"
 */
export function globParent(pattern: PathInput, options?: OptionsArgument): string {
  return folderOfPattern(readPattern(pattern, options));
}

export default globParent;
