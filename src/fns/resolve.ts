import { popOptions } from "../arguments/options";
import { flavorOfLast } from "../arguments/pickFlavor";
import { resolvePaths } from "../arguments/suffixes";
import type { PathInput, PathsAndOptions, PathsThenOptions } from "../utils/types";

/**
 * The absolute path or URL reached by following each part in turn from the working directory. A file path
 * is entered as a folder; a URL is left as a browser leaves a page, so its last name is replaced. What
 * comes before the last absolute URL is ignored.
 * @category Joining and resolving
 * @example
 * resolve("a", "../b", { cwd: "/srv" }) // => "/srv/b"
 * resolve("C:\\dir", "\\file.html", { flavor: "win32" }) // => "C:\\file.html"
 * resolve("/repo/api.json", "https://example.com/v1/a.json", "../b.json") // => "https://example.com/b.json"
 */
export function resolve(...args: PathsThenOptions): string;
export function resolve(...args: PathsAndOptions): string;
export function resolve(...args: PathsAndOptions): string {
  const settings = popOptions(args);
  const paths = args as PathInput[];
  const flavor = flavorOfLast(paths, settings);
  return resolvePaths(paths, flavor, settings);
}

export default resolve;
