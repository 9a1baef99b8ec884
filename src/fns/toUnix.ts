import { respell } from "../utils/separators";

const INNER_DOUBLED_SLASHES = /(?!^)\/{2,}/g;

/**
 * Turns backslashes into slashes and merges doubled ones, but for the two that open a share. Dot segments
 * stay.
 * @category Compatibility with upath
 * @example
 * toUnix("c:\\a\\\\b\\..") // => "c:/a/b/.."
 * toUnix("\\\\server\\share") // => "//server/share"
 */
export function toUnix(path: string): string {
  return respell(path, "\\", "/").replace(INNER_DOUBLED_SLASHES, "/");
}

export default toUnix;
