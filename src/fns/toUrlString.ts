import * as posix from "../flavors/posix";
import * as slash from "../flavors/slash";
import * as url from "../flavors/url";
import * as win32 from "../flavors/win32";
import { splitArgument, textOf } from "../utils/arguments";
import { cwdOption } from "../utils/cwd";
import { pathToHref, withFinalSlash } from "../utils/fileUrl";
import { flavorOfLast, ownFlavor } from "../utils/flavor";
import { readOptions } from "../utils/options";
import { isSeparatorAt } from "../utils/separators";
import { readsWindows } from "../utils/traits";
import type { OptionsArgument, PathInput } from "../utils/types";
import { createUrl } from "../utils/urlResolve";

const RESOLVE = { posix: posix.resolveIn, win32: win32.resolveIn, slash: slash.resolveIn };

/**
 * The `href` of `toUrl`. For a file path it builds no `URL` on the way.
 * @example
 * toUrlString("a b", { cwd: "/srv" }) // => "file:///srv/a%20b"
 * toUrlString("D:\\C#\\100%.js", { flavor: "win32" }) // => "file:///D:/C%23/100%25.js"
 * toUrlString("\\\\server\\share\\", { flavor: "win32" }) // => "file://server/share/"
 */
export function toUrlString(path: PathInput, options?: OptionsArgument): string {
  const settings = readOptions(options);
  const flavor = flavorOfLast([path], settings);
  if (flavor === "url" || ownFlavor(path) === "url") return url.resolveIn(cwdOption(settings, "url"), [textOf(path)]);

  const cwd = cwdOption(settings, flavor);
  const { path: text, search, hash } = splitArgument(path, flavor, settings);
  const isWindows = readsWindows(flavor);
  // Like Node, take a share as written.
  const isShare = isWindows && text.startsWith("\\\\");
  let href = pathToHref(isShare ? text : RESOLVE[flavor](cwd, [text]), isWindows);
  if (isSeparatorAt(text, text.length - 1, isWindows)) href = withFinalSlash(href);
  // Where fragments are not allowed, a `#` belongs to the query.
  return search || hash ? createUrl(href + search.replaceAll("#", "%23") + hash).href : href;
}

export default toUrlString;
