import { readOptions } from "../arguments/options";
import { splitArgument } from "../arguments/paths";
import { flavorOfAll } from "../arguments/pickFlavor";
import { placeOf, sharedDepth } from "../features/places/place";
import * as posix from "../flavors/posix";
import { sepOf } from "../flavors/traits";
import * as url from "../flavors/url/url";
import * as slash from "../flavors/windows/slash";
import * as win32 from "../flavors/windows/win32";
import { invalidType } from "../utils/errors";
import type { CompareOptions, OptionsArgument, PathInput } from "../utils/types";

const RULES = { posix: posix.normalize, win32: win32.normalize, slash: slash.normalize, url: url.normalize };

/**
 * The deepest place that holds or is each of the paths, spelled as the first one spells it, or `undefined`
 * where their roots differ. The paths are normalized but not resolved.
 * @category Comparing
 * @example
 * commonPath(["/a/b/c", "/a/b/d", "/a/bc"]) // => "/a"
 * commonPath(["https://example.com/a/b", "https://example.com/a/c?q"]) // => "https://example.com/a"
 * commonPath(["/a", "a"]) // => undefined
 */
export function commonPath(paths: readonly PathInput[], options?: OptionsArgument<CompareOptions>): string | undefined {
  if (!Array.isArray(paths)) throw invalidType("an array of paths", paths);
  const settings = readOptions(options);
  const flavor = flavorOfAll(paths, settings);
  const places = Array.from(paths, (path) =>
    placeOf(RULES[flavor](splitArgument(path, flavor, settings).path), flavor, settings.ignoreCase),
  );
  if (!places.length) return undefined;
  const [first] = places;
  const depth = places.reduce((least, place) => Math.min(least, sharedDepth(first, place)), Infinity);
  if (depth < 0) return undefined;

  // `a` and `../b` share no name, yet both lie in `..`.
  const climb = places.reduce((most, { names }) => Math.max(most, names.lastIndexOf("..") + 1), 0);
  const names = climb > depth ? Array(climb).fill("..") : first.names.slice(0, depth);
  const shared = first.root + names.join(sepOf(flavor));
  // Only a relative result can need a `./` to stay relative.
  return first.root ? shared : RULES[flavor](`./${shared || "."}`);
}

export default commonPath;
