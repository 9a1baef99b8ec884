import { cwdOption } from "../arguments/cwd";
import { readOptions } from "../arguments/options";
import { splitArgument, textOf } from "../arguments/paths";
import { flavorOfAll, namedFlavor } from "../arguments/pickFlavor";
import { keptSuffix } from "../features/places/keptSuffix";
import { isUrlInput, readingOf } from "../features/places/sides";
import * as posix from "../flavors/posix";
import { urlToPath } from "../flavors/url/toPath";
import * as url from "../flavors/url/url";
import * as slash from "../flavors/windows/slash";
import * as win32 from "../flavors/windows/win32";
import type { Flavor, OptionsArgument, PathInput, SplitPath } from "../utils/types";

const RULES = { posix: posix.relativeIn, win32: win32.relativeIn, slash: slash.relativeIn, url: url.relativeIn };

function routeIn(flavor: Flavor, cwd: string | undefined, start: SplitPath, end: SplitPath): string {
  const route = RULES[flavor](cwd, start.path, end.path);
  // An empty route would keep the query of `from`.
  return (!route && start.search && !end.search ? "." : route) + end.search + end.hash;
}

/**
 * The route that `resolve` follows from `from` to `to`, or `to` whole where there is none. A file path
 * `from` is a folder; a URL `from` is the document that will hold the link. Under `auto`, the route from a file
 * path to a `file:` URL is a file path, and the URL is converted as `fromUrl` converts it.
 * @category Joining and resolving
 * @example
 * relative("/a/b", "/a/c/d") // => "../c/d"
 * relative("/app", "file:///app/a%20b.js") // => "a b.js"
 * relative("C:\\a", "D:\\b", { flavor: "win32" }) // => "D:\\b"
 * relative("https://example.com/docs/a.html", "https://example.com/img/b.png") // => "../img/b.png"
 */
export function relative(from: PathInput, to: PathInput, options?: OptionsArgument): string {
  const settings = readOptions(options);
  const flavor = flavorOfAll([from, to], settings);
  const isPathToUrl = flavor === "url" && !namedFlavor(settings) && !isUrlInput(from) && isUrlInput(to);
  const reading = isPathToUrl ? readingOf([from, to], settings) : undefined;
  if (reading?.convertsUrls) {
    const end = { path: urlToPath(textOf(to), reading.flavor), ...keptSuffix(textOf(to), settings) };
    return routeIn(reading.flavor, reading.cwd, splitArgument(from, reading.flavor, settings), end);
  }
  const start = splitArgument(from, flavor, settings);
  const end = splitArgument(to, flavor, settings);
  return routeIn(flavor, cwdOption(settings, flavor), start, end);
}

export default relative;
