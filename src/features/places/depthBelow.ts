import { cwdOption } from "../../arguments/cwd";
import { splitArgument, textOf } from "../../arguments/paths";
import { flavorOfAll, flavorOfLast, namedFlavor, ownFlavor } from "../../arguments/pickFlavor";
import * as posix from "../../flavors/posix";
import { createUrl } from "../../flavors/url/follow";
import { urlToPath } from "../../flavors/url/toPath";
import * as url from "../../flavors/url/url";
import * as slash from "../../flavors/windows/slash";
import * as win32 from "../../flavors/windows/win32";
import type { CompareOptions, Flavor, PathInput } from "../../utils/types";
import { placeOf, sharedDepth } from "./place";

const RESOLVE = { posix: posix.resolveIn, win32: win32.resolveIn, slash: slash.resolveIn, url: url.resolveIn };

function isUrlInput(input: PathInput | undefined): input is PathInput {
  return input !== undefined && ownFlavor(input) === "url";
}

/**
 * A file path beside `file:` URLs keeps its flavor. Read as a reference, `x?/../../secret` would hide its
 * climb in a query.
 */
function flavorBesideUrls(sides: readonly PathInput[], cwd: PathInput | undefined): Flavor {
  const files = sides.filter((side) => !isUrlInput(side));
  const urls = [...sides, cwd].filter(isUrlInput);
  return files.length && urls.every((input) => /^file:/i.test(textOf(input))) ? flavorOfLast(files, {}) : "url";
}

/** How many names `path` lies below `folder` once both are resolved: 0 for the same place, -1 for outside. */
export function depthBelow(path: PathInput, folder: PathInput, options: CompareOptions): number {
  const sides = [path, folder];
  const usual = flavorOfAll(sides, options);
  const flavor = usual === "url" && !namedFlavor(options) ? flavorBesideUrls(sides, options.cwd) : usual;
  // Where a file path kept its flavor, the URLs become paths too.
  const converted = (input: PathInput | undefined): string | undefined =>
    flavor !== usual && isUrlInput(input) ? urlToPath(createUrl(textOf(input)), flavor) : undefined;

  const texts = sides.map((side) => converted(side) ?? splitArgument(side, flavor, options).path);
  const cwd = converted(options.cwd) ?? cwdOption(options, flavor);
  const [inner, outer] = texts.map((text) => placeOf(RESOLVE[flavor](cwd, [text]), flavor, options.ignoreCase));
  return sharedDepth(inner, outer) === outer.keys.length ? inner.keys.length - outer.keys.length : -1;
}
