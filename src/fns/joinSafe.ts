import { restoreStart } from "../features/aliases/leadingDots";
import * as posix from "../flavors/posix";
import { toUnix } from "./toUnix";

/**
 * Joins paths without any security check: "safe" only means that a leading `./` or `//` of the first path is kept,
 * as in upath. The result has forward slashes. To join a path that you do not trust, use `joinInside`.
 * @category Compatibility with upath
 * @example
 * joinSafe("./a/b", "..\\c") // => "./a/c"
 */
export function joinSafe(...parts: string[]): string {
  const texts = parts.map(toUnix);
  return restoreStart(texts[0] ?? "", posix.join(...texts));
}

export default joinSafe;
