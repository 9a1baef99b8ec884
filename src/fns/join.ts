import { popOptions } from "../arguments/options";
import { textOf } from "../arguments/paths";
import { flavorOf } from "../arguments/pickFlavor";
import { joinPaths } from "../arguments/suffixes";
import type { PathInput, PathsAndOptions, PathsThenOptions } from "../utils/types";

/**
 * Joins the non-empty parts and normalizes the result. The first of them decides the flavor, and no later
 * part changes the scheme or host of a URL. A part is path text, in which `/`, `..` and a URL's `?`, `#` and
 * `%` have their meaning: for a file's name or an id, use `joinNames`; for a path you do not trust, `joinInside`.
 * @category Joining and resolving
 * @example
 * join("/dir", "sub", "../file.html") // => "/dir/file.html"
 * join("C:\\", "dir/file.html", { flavor: "win32" }) // => "C:\\dir\\file.html"
 * join("https://example.com/api?key=1", "users") // => "https://example.com/api/users?key=1"
 */
export function join(...args: PathsThenOptions): string;
export function join(...args: PathsAndOptions): string;
export function join(...args: PathsAndOptions): string {
  const settings = popOptions(args);
  const paths = args as PathInput[];
  const flavor = flavorOf(paths.find((path) => textOf(path)) ?? "", settings);
  return joinPaths(paths, flavor, settings);
}

export default join;
