import { popOptions } from "../arguments/options";
import { combine, textOf } from "../arguments/paths";
import { flavorOf } from "../arguments/pickFlavor";
import * as posix from "../flavors/posix";
import * as url from "../flavors/url/url";
import * as slash from "../flavors/windows/slash";
import * as win32 from "../flavors/windows/win32";
import type { PathInput, PathsAndOptions } from "../utils/types";

const RULES = { posix: posix.join, win32: win32.join, slash: slash.join, url: url.join };

/**
 * Joins the non-empty parts and normalizes the result. The first of them decides the flavor, and no later
 * part changes the scheme or host of a URL. For parts you do not trust, use `joinInside`.
 * @category Joining and resolving
 * @example
 * join("/dir", "sub", "../file.html") // => "/dir/file.html"
 * join("C:\\", "dir/file.html", { flavor: "win32" }) // => "C:\\dir\\file.html"
 * join("https://example.com/api?key=1", "users") // => "https://example.com/api/users?key=1"
 */
export function join(...args: PathsAndOptions): string {
  const settings = popOptions(args);
  const paths = args as PathInput[];
  const flavor = flavorOf(paths.find((path) => textOf(path)) ?? "", settings);
  return combine(paths, flavor, settings, (texts) => RULES[flavor](...texts));
}

export default join;
