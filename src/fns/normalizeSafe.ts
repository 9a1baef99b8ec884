import { restoreStart } from "../features/aliases/leadingDots";
import * as posix from "../flavors/posix";
import { toUnix } from "./toUnix";

/**
 * Normalizes a path without any security check: "safe" only means that a leading `./` or `//` is kept, as in upath.
 * The result has forward slashes. A drive or a share is treated as an ordinary name, so `..` can remove it.
 * @category Compatibility with upath
 * @example
 * normalizeSafe(".\\a\\..\\dep") // => "./dep"
 */
export function normalizeSafe(path: string): string {
  const text = toUnix(path);
  return restoreStart(text, posix.normalize(text));
}

export default normalizeSafe;
