import { splitArgument } from "../utils/arguments";
import { cwdOption } from "../utils/cwd";
import { flavorOfAll } from "../utils/flavor";
import { placeOf, sharedDepth } from "../utils/place";
import type { CompareOptions, PathInput } from "../utils/types";
import * as posix from "./posix";
import * as slash from "./slash";
import * as url from "./url";
import * as win32 from "./win32";

const RESOLVE = { posix: posix.resolveIn, win32: win32.resolveIn, slash: slash.resolveIn, url: url.resolveIn };

/** How many names `path` lies below `folder` once both are resolved: 0 for the same place, -1 for outside. */
export function depthBelow(path: PathInput, folder: PathInput, options: CompareOptions): number {
  const flavor = flavorOfAll([path, folder], options);
  const cwd = cwdOption(options, flavor);
  const [inner, outer] = [path, folder].map((side) =>
    placeOf(RESOLVE[flavor](cwd, [splitArgument(side, flavor, options).path]), flavor, options.ignoreCase),
  );
  return sharedDepth(inner, outer) === outer.keys.length ? inner.keys.length - outer.keys.length : -1;
}
