import { readOptions } from "../arguments/options";
import { combine } from "../arguments/paths";
import { flavorOf } from "../arguments/pickFlavor";
import * as posix from "../flavors/posix";
import * as url from "../flavors/url/url";
import * as slash from "../flavors/windows/slash";
import * as win32 from "../flavors/windows/win32";
import type { OptionsArgument, PathInput } from "../utils/types";

const RULES = { posix: posix.normalize, win32: win32.normalize, slash: slash.normalize, url: url.normalize };

/**
 * Collapses `.`, `..` and doubled separators. A final separator stays, and `..` never removes a root.
 * @category Joining and resolving
 * @example
 * normalize("/a//b/../c/") // => "/a/c/"
 * normalize("c:\\a\\..\\b", { flavor: "slash" }) // => "C:/b"
 * normalize("https://example.com//a/%2e%2e/b?x=/../y") // => "https://example.com/b?x=/../y"
 */
export function normalize(path: PathInput, options?: OptionsArgument): string {
  const settings = readOptions(options);
  const flavor = flavorOf(path, settings);
  return combine([path], flavor, settings, (texts) => RULES[flavor](texts[0]));
}

export default normalize;
