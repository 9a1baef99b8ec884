import { readOptions } from "../arguments/options";
import { flavorOfLast } from "../arguments/pickFlavor";
import { resolvePaths } from "../arguments/suffixes";
import type { OptionsArgument } from "../utils/types";

/**
 * The folder that `resolve` starts from. In the url flavor it is a URL with a final slash: the page's
 * folder in a browser, a `file:` URL elsewhere.
 * @category Joining and resolving
 * @example
 * cwd() // => process.cwd()
 * cwd({ flavor: "url", cwd: "/srv/my app" }) // => "file:///srv/my%20app/"
 */
export function cwd(options?: OptionsArgument): string {
  const settings = readOptions(options);
  return resolvePaths([], flavorOfLast([], settings), settings);
}

export default cwd;
