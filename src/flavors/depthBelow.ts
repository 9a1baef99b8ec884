import { splitArgument, textOf } from "../utils/arguments";
import { cwdOption } from "../utils/cwd";
import { flavorOfAll, flavorOfLast, namedFlavor, ownFlavor } from "../utils/flavor";
import { placeOf, sharedDepth } from "../utils/place";
import type { CompareOptions, Flavor, Options, PathInput } from "../utils/types";
import { createUrl } from "../utils/urlResolve";
import * as posix from "./posix";
import * as slash from "./slash";
import * as url from "./url";
import { urlToPath } from "./urlToPath";
import * as win32 from "./win32";

const RESOLVE = { posix: posix.resolveIn, win32: win32.resolveIn, slash: slash.resolveIn, url: url.resolveIn };

/** What is compared, as the rules of one flavor take it. */
interface Sides {
  flavor: Flavor;
  cwd: string | undefined;
  texts: string[];
}

/**
 * Under `auto`, a file path beside `file:` URLs stays a file path, and they become paths too. Read as a
 * reference, `x?/../../secret` would hide its climb in a query.
 */
function readAsFiles(paths: readonly PathInput[], options: Options): Sides | undefined {
  const { cwd } = options;
  const urls = (cwd === undefined ? paths : [...paths, cwd]).filter((input) => ownFlavor(input) === "url");
  const files = paths.filter((path) => !urls.includes(path));
  const flavor = flavorOfLast(files, {});
  if (!files.length || flavor === "url" || !urls.every((input) => /^file:/i.test(textOf(input)))) return undefined;

  const pathOf = (input?: PathInput): string | undefined =>
    input && urls.includes(input) ? urlToPath(createUrl(textOf(input)), flavor) : undefined;
  return {
    flavor,
    cwd: pathOf(cwd) ?? cwdOption(options, flavor),
    texts: paths.map((path) => pathOf(path) ?? splitArgument(path, flavor, options).path),
  };
}

function readSides(paths: readonly PathInput[], options: Options): Sides {
  const flavor = flavorOfAll(paths, options);
  const files = flavor === "url" && !namedFlavor(options) && readAsFiles(paths, options);
  if (files) return files;
  const texts = paths.map((path) => splitArgument(path, flavor, options).path);
  return { flavor, cwd: cwdOption(options, flavor), texts };
}

/** How many names `path` lies below `folder` once both are resolved: 0 for the same place, -1 for outside. */
export function depthBelow(path: PathInput, folder: PathInput, options: CompareOptions): number {
  const { flavor, cwd, texts } = readSides([path, folder], options);
  const [inner, outer] = texts.map((text) => placeOf(RESOLVE[flavor](cwd, [text]), flavor, options.ignoreCase));
  return sharedDepth(inner, outer) === outer.keys.length ? inner.keys.length - outer.keys.length : -1;
}
