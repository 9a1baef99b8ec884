import type { OptionsArgument, PathInput } from "../utils/types";
import { parse } from "./parse";

/**
 * Whether the path is read as a POSIX path. In slash, that is a path with no drive and no share. To go by
 * the shape of the text instead, use `detectFlavor`.
 * @category Compatibility with omnipath
 * @example
 * isPosix("C:\\a", { flavor: "posix" }) // => true
 * isPosix("C:\\a", { flavor: "slash" }) // => false
 */
export function isPosix(path: PathInput, options?: OptionsArgument): boolean {
  return parse(path, options).isPosix;
}

export default isPosix;
