import { readsWindows } from "../../flavors/traits";
import { restoreInnerUrls } from "../../flavors/url/path";
import { foldCase } from "../../flavors/windows/letterCase";
import type { CompareOptions, Flavor } from "../../utils/types";

/**
 * A path prepared for comparing. `key` is the same for all its spellings: a root that holds no `/`, then a
 * `/` before each name. So one place holds another where its key starts the other's, by whole names. The
 * root of POSIX and of a local `file:` URL is `""`, which makes a clean path its own key.
 */
export interface Place {
  key: string;
  /** The root as the path spells it. */
  root: string;
  /**
   * The names as the path spells them, one for each in the key, with the flavor's separator between them. Those of
   * a URL have the marks of `markInnerUrls`.
   */
  names: string;
}

/** What stands for the root in the key of a relative path. */
export const RELATIVE_ROOT = ".";

/** Text without the differences that the options do not count. */
export function comparable(text: string, flavor: Flavor, { normalizeUnicode, ignoreCase }: CompareOptions): string {
  // Decomposed, because some accented letters have a composed form in one case only.
  const plain = normalizeUnicode ? text.normalize("NFD") : text;
  if (!ignoreCase) return plain;
  return readsWindows(flavor) ? foldCase(plain) : plain.toLowerCase();
}

/** How many names a key has after its first `length` characters. */
export function countNamesAfter(key: string, length: number): number {
  let count = 0;
  for (let at = key.indexOf("/", length); at >= 0; at = key.indexOf("/", at + 1)) count++;
  return count;
}

const FINAL_MARKS = /(?<!\t)\t+$/;

/** Some of the `names` of a place, as path text. */
export function namesAsText(names: string, flavor: Flavor): string {
  return flavor === "url" ? restoreInnerUrls(names.replace(FINAL_MARKS, "")) : names;
}
