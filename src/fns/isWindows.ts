import type { OptionsArgument, PathInput } from "../utils/types";
import { parse } from "./parse";

/**
 * Whether the path is read as a Windows path. In slash, that is a path with a drive or a share. To go by
 * the shape of the text instead, use `detectFlavor`.
 * @category Compatibility with omnipath
 * @example
 * isWindows("a", { flavor: "win32" }) // => true
 * isWindows("/a", { flavor: "slash" }) // => false
 */
export function isWindows(path: PathInput, options?: OptionsArgument): boolean {
  return parse(path, options).isWindows;
}

export default isWindows;
