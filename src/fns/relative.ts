import { cwdOption } from "../arguments/cwd";
import { readOptions } from "../arguments/options";
import { splitArgument } from "../arguments/paths";
import { flavorOfAll } from "../arguments/pickFlavor";
import * as posix from "../flavors/posix";
import * as url from "../flavors/url/url";
import * as slash from "../flavors/windows/slash";
import * as win32 from "../flavors/windows/win32";
import type { OptionsArgument, PathInput } from "../utils/types";

const RULES = { posix: posix.relativeIn, win32: win32.relativeIn, slash: slash.relativeIn, url: url.relativeIn };

/**
 * The route that `resolve` follows from `from` to `to`, or `to` whole where there is none. A file path
 * `from` is a folder; a URL `from` is the document that will hold the link.
 * @category Joining and resolving
 * @example
 * relative("/a/b", "/a/c/d") // => "../c/d"
 * relative("C:\\a", "D:\\b", { flavor: "win32" }) // => "D:\\b"
 * relative("https://example.com/docs/a.html", "https://example.com/img/b.png") // => "../img/b.png"
 */
export function relative(from: PathInput, to: PathInput, options?: OptionsArgument): string {
  const settings = readOptions(options);
  const flavor = flavorOfAll([from, to], settings);
  const start = splitArgument(from, flavor, settings);
  const end = splitArgument(to, flavor, settings);
  const route = RULES[flavor](cwdOption(settings, flavor), start.path, end.path);
  // An empty route would keep the query of `from`.
  return (!route && start.search && !end.search ? "." : route) + end.search + end.hash;
}

export default relative;
