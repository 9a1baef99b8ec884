import { restoreStart } from "../features/aliases/leadingDots";
import * as posix from "../flavors/posix";
import { toUnix } from "./toUnix";

/**
 * Normalizes with forward slashes, and keeps a leading `./` or `//`. As in upath, a drive or a share is a
 * name like any other, which `..` can remove.
 * @category Compatibility with upath
 * @example
 * normalizeSafe(".\\a\\..\\dep") // => "./dep"
 */
export function normalizeSafe(path: string): string {
  const text = toUnix(path);
  return restoreStart(text, posix.normalize(text));
}

export default normalizeSafe;
