import { readOptions } from "../arguments/options";
import { barePath } from "../arguments/paths";
import { flavorOfAll } from "../arguments/pickFlavor";
import { commonPlace } from "../features/places/common";
import type { Place } from "../features/places/key";
import { placeOf } from "../features/places/place";
import { NORMALIZE } from "../flavors/rules";
import { invalidType } from "../utils/errors";
import type { CompareOptions, OptionsArgument, PathInput } from "../utils/types";

/**
 * Returns the longest path that all the paths start with, comparing whole segments. The paths are normalized, but
 * they are not resolved against the working directory.
 * @category Comparing
 * @returns The common path as it is written in the first path, or `undefined` if the roots differ or the list is
 * empty.
 * @throws `ERR_INVALID_URL` if a URL is not valid.
 * @example
 * commonPath(["/a/b/c", "/a/b/d", "/a/bc"]) // => "/a"
 * commonPath(["https://example.com/a/b", "https://example.com/a/c?q"]) // => "https://example.com/a"
 * commonPath(["/a", "a"]) // => undefined
 */
export function commonPath(paths: readonly PathInput[], options?: OptionsArgument<CompareOptions>): string | undefined {
  if (!Array.isArray(paths)) throw invalidType("an array of paths", paths);
  const settings = readOptions(options);
  const flavor = flavorOfAll(paths, settings);
  const places: Place[] = [];
  for (const path of paths) places.push(placeOf(NORMALIZE[flavor](barePath(path, flavor, settings)), flavor, settings));
  return places.length ? commonPlace(places, flavor) : undefined;
}

export default commonPath;
