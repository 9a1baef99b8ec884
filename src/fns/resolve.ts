import { cwdOption } from "../arguments/cwd";
import { popOptions } from "../arguments/options";
import { combine } from "../arguments/paths";
import { flavorOfLast } from "../arguments/pickFlavor";
import * as posix from "../flavors/posix";
import * as url from "../flavors/url/url";
import * as slash from "../flavors/windows/slash";
import * as win32 from "../flavors/windows/win32";
import type { PathInput, PathsAndOptions } from "../utils/types";

const RULES = { posix: posix.resolveIn, win32: win32.resolveIn, slash: slash.resolveIn, url: url.resolveIn };

/**
 * The absolute path or URL reached by following each part in turn from the working directory. A file path
 * is entered as a folder; a URL is left as a browser leaves a page, so its last name is replaced.
 * @category Joining and resolving
 * @example
 * resolve("a", "../b", { cwd: "/srv" }) // => "/srv/b"
 * resolve("C:\\dir", "\\file.html", { flavor: "win32" }) // => "C:\\file.html"
 * resolve("/repo/api.json", "https://example.com/v1/a.json", "../b.json") // => "https://example.com/b.json"
 */
export function resolve(...args: PathsAndOptions): string {
  const settings = popOptions(args);
  const paths = args as PathInput[];
  const flavor = flavorOfLast(paths, settings);
  return combine(paths, flavor, settings, (texts) => RULES[flavor](cwdOption(settings, flavor), texts), true);
}

export default resolve;
