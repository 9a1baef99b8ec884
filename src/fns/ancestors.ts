import { readOptions } from "../arguments/options";
import { flavorOf } from "../arguments/pickFlavor";
import { foldersAbove, startOf } from "../features/places/upward";
import type { OptionsArgument, PathInput } from "../utils/types";

/**
 * Each parent, nearest first, down to the root, or to `.` or the leading `..` of a relative path. The path
 * itself is not among them.
 * @category Parent folders
 * @example
 * ancestors("/a/b/c") // => ["/a/b", "/a", "/"]
 * ancestors("https://example.com/a/b.html") // => ["https://example.com/a/", "https://example.com/"]
 * ancestors("../a/b") // => ["../a", ".."]
 */
export function ancestors(path: PathInput, options?: OptionsArgument): string[] {
  const settings = readOptions(options);
  const flavor = flavorOf(path, settings);
  return [...foldersAbove(startOf(path, flavor, settings), flavor)];
}

export default ancestors;
