import type { OptionsArgument, PathInput } from "../utils/types";
import { parse } from "./parse";

/**
 * Whether the path is on a share, in a flavor that has shares. `\\?\UNC\server\share` is one; `\\?\C:\`
 * and `\\.\pipe` are not.
 * @category Flavors and platforms
 * @example
 * isUnc("\\\\server\\share", { flavor: "win32" }) // => true
 * isUnc("\\\\?\\C:\\a", { flavor: "win32" }) // => false
 */
export function isUnc(path: PathInput, options?: OptionsArgument): boolean {
  return parse(path, options).isUnc;
}

export default isUnc;
