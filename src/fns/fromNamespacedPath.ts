import { readOptions } from "../arguments/options";
import { splitArgument } from "../arguments/paths";
import { flavorOf } from "../arguments/pickFlavor";
import { readsWindows } from "../flavors/traits";
import { toPlainPath } from "../flavors/windows/namespace";
import * as slash from "../flavors/windows/slash";
import type { OptionsArgument, PathInput } from "../utils/types";

/**
 * Removes the `\\?\` prefix that `toNamespacedPath` adds. Use it to show a path, or to pass it to a program that
 * does not accept the prefix. A path is returned unchanged if it would refer to something else without the prefix: a
 * volume, a device name such as `nul`, or a name that ends in a dot or a space. POSIX paths and URLs are also
 * returned unchanged.
 * @category Joining and resolving
 * @example
 * fromNamespacedPath("\\\\?\\C:\\app", { flavor: "win32" }) // => "C:\\app"
 * fromNamespacedPath("\\\\?\\UNC\\nas\\docs", { flavor: "win32" }) // => "\\\\nas\\docs"
 * fromNamespacedPath("\\\\?\\C:\\notes.", { flavor: "win32" }) // => "\\\\?\\C:\\notes."
 */
export function fromNamespacedPath(path: PathInput, options?: OptionsArgument): string {
  const settings = readOptions(options);
  const flavor = flavorOf(path, settings);
  const { path: text, search, hash } = splitArgument(path, flavor, settings);
  const plain = readsWindows(flavor) ? toPlainPath(text) : text;
  return (flavor === "slash" && plain !== text ? slash.spell(plain) : plain) + search + hash;
}

export default fromNamespacedPath;
