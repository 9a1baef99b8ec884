import { readOptions } from "../arguments/options";
import { isBareText } from "../arguments/paths";
import { flavorOf } from "../arguments/pickFlavor";
import { joinPaths } from "../arguments/suffixes";
import { NORMALIZE } from "../flavors/rules";
import type { OptionsArgument, PathInput } from "../utils/types";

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
  return isBareText(path, settings) ? NORMALIZE[flavor](path) : joinPaths([path], flavor, settings);
}

export default normalize;
