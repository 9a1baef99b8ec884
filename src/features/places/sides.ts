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

// Chooses the flavor for the arguments of a comparison, and resolves each of them to a `Place`.

export function isUrlInput(input: PathInput | undefined): input is PathInput {
  return input !== undefined && ownFlavor(input) === "url";
}

/** Returns the file path that a URL refers to, if it can be converted in this flavor. */
function pathIn(flavor: Flavor, input: PathInput): string | undefined {
  try {
    return urlToPath(textOf(input), flavor);
  } catch {
    return undefined;
  }
}

/**
 * Returns the flavor in which `auto` compares `file:` URLs. If the other argument is a file path, its flavor is used,
 * because as a relative URL `x?/../../secret` would hide its `..` segments in a query. On Windows, two `file:` URLs are
 * compared as file paths, so letter case is ignored.
 */
function flavorWithUrls(sides: readonly PathInput[], { cwd, fallback }: Options): Flavor {
  if (![...sides, cwd].filter(isUrlInput).every((input) => hasFileScheme(textOf(input)))) return "url";
  const files = sides.filter((side) => !isUrlInput(side));
  const flavor = flavorOfLast(files, { fallback });
  return files.length || (readsWindows(flavor) && sides.every((side) => pathIn(flavor, side))) ? flavor : "url";
}

/** How the arguments of a comparison are read. */
interface Reading {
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
 * In posix, `fromUrl` reads the server of `file:////server` as a folder, which is case-sensitive and which `..` can
 * remove. A path counts as inside only if it is also inside when it is read in that way.
 */
function leavesInPosix(path: PathInput, folder: PathInput, options: CompareOptions): boolean {
  if (!serverOf(cutUrl(textOf(folder)))) return false;
  const [inner, outer] = [pathIn("posix", path), pathIn("posix", folder)];
  return !!inner && !!outer && !isBelow(findDescent(inner, outer, { ...options, flavor: "posix", cwd: "/" }));
}

/** The position of a path inside a folder. */
interface Descent {
  flavor: Flavor;
  place: Place;
  /** The length of the folder's key. If the path's key has the same length, the path is the folder itself. */
  folderLength: number;
}

/** Whether the path is inside the folder and is not the folder itself. */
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

/** Returns the names after the folder, as they are written in the path. */
export function namesOfDescent({ flavor, place, folderLength }: Descent): string[] {
  const count = countNamesAfter(place.key, folderLength);
  return count ? place.names.split(sepOf(flavor)).slice(-count) : [];
}
