import { isUrlObject, textOf } from "../arguments/paths";
import { isUrlText } from "../flavors/url/text";
import { hasDrive } from "../flavors/windows/root";
import type { PathInput } from "../utils/types";

/**
 * Guesses the flavor of a path from its text. Use it for paths that come from another machine.
 * @category Flavors and platforms
 * @returns `"url"` if the text starts with `scheme://` or `file:/`. `"win32"` if it starts with a drive or `\\`, or
 * if it contains backslashes and no forward slash. Otherwise, `"posix"`.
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
