import { isUrlObject, textOf } from "../arguments/paths";
import { isUrlText } from "../flavors/url/text";
import { hasDrive } from "../flavors/windows/root";
import type { PathInput } from "../utils/types";

/**
 * The flavor that a path looks like, for paths that come from another machine: url for `scheme://` and
 * `file:/`; win32 for a drive, a leading `\\`, or backslashes with no slash; else posix.
 * @category Flavors and platforms
 * @example
 * detectFlavor("c:/a") // => "win32"
 * detectFlavor("/a/b\\c") // => "posix"
 * detectFlavor("s3://bucket/key") // => "url"
 */
export function detectFlavor(path: PathInput): "posix" | "win32" | "url" {
  const text = textOf(path);
  if (isUrlObject(path) || isUrlText(text)) return "url";
  const isWindows = hasDrive(text) || text.startsWith("\\\\") || (text.includes("\\") && !text.includes("/"));
  return isWindows ? "win32" : "posix";
}

export default detectFlavor;
