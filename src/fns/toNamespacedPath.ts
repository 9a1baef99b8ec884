import { cwdOption } from "../arguments/cwd";
import { readOptions } from "../arguments/options";
import { splitArgument } from "../arguments/paths";
import { flavorOf } from "../arguments/pickFlavor";
import * as slash from "../flavors/windows/slash";
import * as win32 from "../flavors/windows/win32";
import type { OptionsArgument, PathInput } from "../utils/types";

/**
 * In win32, the resolved path with the `\\?\` prefix that lifts the length limit of Windows. slash only
 * turns the slashes, and the other flavors change nothing.
 * @category Joining and resolving
 * @example
 * toNamespacedPath("a", { flavor: "win32", cwd: "C:\\w" }) // => "\\\\?\\C:\\w\\a"
 * toNamespacedPath("/a") // => "/a"
 */
export function toNamespacedPath(path: PathInput, options?: OptionsArgument): string {
  const settings = readOptions(options);
  const flavor = flavorOf(path, settings);
  const { path: text, search, hash } = splitArgument(path, flavor, settings);
  if (flavor === "win32") return win32.toNamespacedPathIn(cwdOption(settings, flavor), text) + search + hash;
  return (flavor === "slash" ? slash.toNamespacedPath(text) : text) + search + hash;
}

export default toNamespacedPath;
