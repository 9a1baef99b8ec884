import { cwdOption } from "../../arguments/cwd";
import { barePath, textOf } from "../../arguments/paths";
import { flavorOfAll, flavorOfLast, namedFlavor, ownFlavor } from "../../arguments/pickFlavor";
import { RESOLVE } from "../../flavors/rules";
import { readsWindows, sepOf } from "../../flavors/traits";
import { cutUrl } from "../../flavors/url/cut";
import { serverOf } from "../../flavors/url/fileRoot";
import { hasFileScheme, isUrlText } from "../../flavors/url/text";
import { urlToPath } from "../../flavors/url/toPath";
import { startsWithNames } from "../../utils/route";
import type { CompareOptions, Flavor, Options, PathInput } from "../../utils/types";
import { countNamesAfter, type Place } from "./key";
import { filePlace } from "./place";
import { fileUrlPlace, urlPlace } from "./urlPlace";

// Reads the sides of a comparison: in which flavor, and as which places once they are resolved.

export function isUrlInput(input: PathInput | undefined): input is PathInput {
  return input !== undefined && ownFlavor(input) === "url";
}

/** The path that a URL names, if it names one in this flavor. */
function pathIn(flavor: Flavor, input: PathInput): string | undefined {
  try {
    return urlToPath(textOf(input), flavor);
  } catch {
    return undefined;
  }
}

/**
 * Under `auto`, the flavor in which `file:` URLs are compared. A file path beside them keeps its own: read as
 * a reference, `x?/../../secret` would hide its climb in a query. On Windows they ignore case as its paths do.
 */
function flavorWithUrls(sides: readonly PathInput[], { cwd, fallback }: Options): Flavor {
  if (![...sides, cwd].filter(isUrlInput).every((input) => hasFileScheme(textOf(input)))) return "url";
  const files = sides.filter((side) => !isUrlInput(side));
  const flavor = flavorOfLast(files, { fallback });
  return files.length || (readsWindows(flavor) && sides.every((side) => pathIn(flavor, side))) ? flavor : "url";
}

/** How the sides are read. */
export interface Reading {
  flavor: Flavor;
  /** Whether the URLs among them become paths. */
  convertsUrls: boolean;
  cwd: string | undefined;
}

export function readingOf(sides: readonly PathInput[], options: Options): Reading {
  const usual = flavorOfAll(sides, options);
  const flavor = usual === "url" && !namedFlavor(options) ? flavorWithUrls(sides, options) : usual;
  const convertsUrls = flavor !== usual;
  const { cwd } = options;
  return {
    flavor,
    convertsUrls,
    cwd: convertsUrls && isUrlInput(cwd) ? urlToPath(textOf(cwd), flavor) : cwdOption(options, flavor),
  };
}

export function resolvedPlace(side: PathInput, { flavor, convertsUrls, cwd }: Reading, options: CompareOptions): Place {
  const text = convertsUrls && isUrlInput(side) ? urlToPath(textOf(side), flavor) : barePath(side, flavor, options);
  if (flavor !== "url") return filePlace(RESOLVE[flavor](cwd, [text]), flavor, options);
  // A browser would let `..` remove the server of `file:////server`.
  const href = isUrlText(text) && hasFileScheme(text) ? text : RESOLVE.url(cwd, [text]);
  return hasFileScheme(href) ? fileUrlPlace(href, options) : urlPlace(href, options);
}

/**
 * In posix, `fromUrl` reads the server of `file:////server` as a folder, which has a letter case and which
 * `..` can remove. What is called inside must be so by that reading too.
 */
function leavesInPosix(path: PathInput, folder: PathInput, options: CompareOptions): boolean {
  if (!serverOf(cutUrl(textOf(folder)))) return false;
  const [inner, outer] = [pathIn("posix", path), pathIn("posix", folder)];
  return !!inner && !!outer && !isBelow(findDescent(inner, outer, { ...options, flavor: "posix", cwd: "/" }));
}

/** Where a path lies in a folder. */
export interface Descent {
  flavor: Flavor;
  place: Place;
  /** The length of the folder's key. The path is the folder where its own key is no longer. */
  folderLength: number;
}

/** Whether the path lies in the folder and is not the folder itself. */
export function isBelow(descent: Descent | undefined): boolean {
  return !!descent && descent.place.key.length > descent.folderLength;
}

/** `undefined` where the path is neither the folder nor below it. */
export function findDescent(path: PathInput, folder: PathInput, options: CompareOptions): Descent | undefined {
  const sides = [path, folder];
  const reading = readingOf(sides, options);
  const { flavor } = reading;
  const place = resolvedPlace(path, reading, options);
  const { key } = resolvedPlace(folder, reading, options);
  if (!startsWithNames(place.key, key, "/")) return undefined;
  const isInDoubt = flavor === "url" && place.key !== key && leavesInPosix(path, folder, options);
  return isInDoubt ? undefined : { flavor, place, folderLength: key.length };
}

/** The names that lead from the folder down to the path, as the path spells them. */
export function namesOfDescent({ flavor, place, folderLength }: Descent): string[] {
  const count = countNamesAfter(place.key, folderLength);
  return count ? place.names.split(sepOf(flavor)).slice(-count) : [];
}
