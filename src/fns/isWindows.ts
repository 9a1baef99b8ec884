import type { OptionsArgument, PathInput } from "../utils/types";
import { parse } from "./parse";

/**
 * Checks whether the library applies Windows rules to a path, not whether the path looks like a Windows path or the
 * program runs on Windows. It is true in the win32 flavor. In the slash flavor, it is true for a path that has a
 * drive or a share. To guess the kind of a path from its text, use `detectFlavor`.
 * @category Compatibility with omnipath
 * @example
 * isWindows("a", { flavor: "win32" }) // => true
 * isWindows("/a", { flavor: "slash" }) // => false
 */
export function isWindows(path: PathInput, options?: OptionsArgument): boolean {
  return parse(path, options).isWindows;
}

export default isWindows;
