import { replaceCharacter } from "../utils/separators";

const INNER_DOUBLED_SLASHES = /(?!^)\/{2,}/g;

/**
 * Converts backslashes to forward slashes and merges doubled slashes, except for the two at the start of a network
 * share. It does not resolve `.` or `..`.
 * @category Compatibility with upath
 * @example
 * toUnix("c:\\a\\\\b\\..") // => "c:/a/b/.."
 * toUnix("\\\\server\\share") // => "//server/share"
 */
export function toUnix(path: string): string {
  return replaceCharacter(path, "\\", "/").replace(INNER_DOUBLED_SLASHES, "/");
}

export default toUnix;
