import { restoreStart } from "../features/aliases/leadingDots";
import * as posix from "../flavors/posix";
import { toUnix } from "./toUnix";

/**
 * Joins with forward slashes, and keeps the leading `./` or `//` of the first part.
 * @category Compatibility with upath
 * @example
 * joinSafe("./a/b", "..\\c") // => "./a/c"
 */
export function joinSafe(...parts: string[]): string {
  const texts = parts.map(toUnix);
  return restoreStart(texts[0] ?? "", posix.join(...texts));
}

export default joinSafe;
