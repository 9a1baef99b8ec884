import { cwdOption } from "../arguments/cwd";
import { readOptions } from "../arguments/options";
import { splitArgument } from "../arguments/paths";
import { flavorOf } from "../arguments/pickFlavor";
import * as slash from "../flavors/windows/slash";
import * as win32 from "../flavors/windows/win32";
import type { OptionsArgument, PathInput } from "../utils/types";

/**
 * Resolves a Windows path and adds the prefix `\\?\`, which lets Windows accept very long paths. This happens only
 * in the win32 flavor. The slash flavor only converts backslashes to forward slashes, and the other flavors return
 * the path unchanged.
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
