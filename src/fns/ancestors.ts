import { readOptions } from "../arguments/options";
import { flavorOf } from "../arguments/pickFlavor";
import { foldersAbove, startOf } from "../features/places/upward";
import type { OptionsArgument, PathInput } from "../utils/types";

/**
 * Lists the folders that contain a path, starting with the nearest. The path itself is not included.
 * @category Parent folders
 * @returns The normalized folders, ending with the root. For a relative path, the list ends with `.` or with the
 * path's leading `..` segments.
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
