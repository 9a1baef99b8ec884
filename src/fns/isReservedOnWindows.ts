import { readOptions } from "../arguments/options";
import { splitArgument } from "../arguments/paths";
import { flavorOf } from "../arguments/pickFlavor";
import { splitNames, splitRoot } from "../features/places/place";
import { cutUrl } from "../flavors/url/cut";
import { percentDecode } from "../flavors/url/percent";
import { isReservedName } from "../flavors/windows/reserved";
import type { OptionsArgument, PathInput } from "../utils/types";

/**
 * Whether some name in the path cannot be a file on Windows: a device name, with or without an extension,
 * a name that ends in a dot or a space, or one that holds a control character or one of `<>:"|?*`. The
 * root, `.` and `..` do not count. A file path is read as Windows would read it, whatever the host; the
 * names of a URL are decoded first.
 * @category Names
 * @example
 * isReservedOnWindows("docs/Aux.c") // => true
 * isReservedOnWindows("C:\\conf\\..\\b.txt") // => false
 */
export function isReservedOnWindows(path: PathInput, options?: OptionsArgument): boolean {
  const settings = readOptions(options);
  const flavor = flavorOf(path, settings);
  const text = splitArgument(path, flavor, settings).path;
  // The drive of a `file:` URL stands behind a slash.
  const file = flavor === "url" ? percentDecode(cutUrl(text).path).replace(/^\/+/, "") : text;
  return splitNames(splitRoot(file, "win32")[1], "win32").some(isReservedName);
}

export default isReservedOnWindows;
