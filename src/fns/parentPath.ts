import { readOptions } from "../arguments/options";
import { flavorOf } from "../arguments/pickFlavor";
import { folderAbove } from "../features/places/upward";
import type { OptionsArgument, PathInput } from "../utils/types";

/**
 * The folder above, whole and normalized, without query or fragment. A URL keeps its origin and ends in a
 * slash, so `join` and `resolve` both go on from it. A root is its own parent.
 * @category Parent folders
 * @example
 * parentPath("https://example.com/a/b.html?v=1") // => "https://example.com/a/"
 * parentPath("/a/b/") // => "/a"
 * parentPath("..") // => "../.."
 */
export function parentPath(path: PathInput, options?: OptionsArgument): string {
  const settings = readOptions(options);
  return folderAbove(path, flavorOf(path, settings), settings);
}

export default parentPath;
