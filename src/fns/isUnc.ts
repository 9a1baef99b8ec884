import type { OptionsArgument, PathInput } from "../utils/types";
import { parse } from "./parse";

/**
 * Checks whether a path is on a Windows network share, such as `\\server\share` or `\\?\UNC\server\share`. `\\?\C:\`
 * and `\\.\pipe` are not shares. Only the win32 and slash flavors have shares.
 * @category Flavors and platforms
 * @example
 * isUnc("\\\\server\\share", { flavor: "win32" }) // => true
 * isUnc("\\\\?\\C:\\a", { flavor: "win32" }) // => false
 */
export function isUnc(path: PathInput, options?: OptionsArgument): boolean {
  return parse(path, options).isUnc;
}

export default isUnc;
