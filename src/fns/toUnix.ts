import { respell } from "../utils/separators";

/**
 * Turns backslashes into slashes and merges doubled ones, but for the two that open a share. Dot segments
 * stay.
 * @category Forward slashes
 * @example
 * toUnix("c:\\a\\\\b\\..") // => "c:/a/b/.."
 * toUnix("\\\\server\\share") // => "//server/share"
 */
export function toUnix(path: string): string {
  return respell(path, "\\", "/").replace(/(?!^)\/{2,}/g, "/");
}

export default toUnix;
