import { cwdOption } from "../arguments/cwd";
import { readOptions } from "../arguments/options";
import { splitArgument, textOf } from "../arguments/paths";
import { flavorOfLast, ownFlavor } from "../arguments/pickFlavor";
import * as posix from "../flavors/posix";
import { readsWindows } from "../flavors/traits";
import { createUrl } from "../flavors/url/follow";
import { pathToHref, withFinalSlash } from "../flavors/url/fromPath";
import * as url from "../flavors/url/url";
import * as slash from "../flavors/windows/slash";
import * as win32 from "../flavors/windows/win32";
import { isSeparatorAt } from "../utils/separators";
import type { OptionsArgument, PathInput } from "../utils/types";

const RESOLVE = { posix: posix.resolveIn, win32: win32.resolveIn, slash: slash.resolveIn };

/**
 * The `href` of `toUrl`. For a file path it builds no `URL` on the way.
 * @category File URLs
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
