import { readOptions } from "../arguments/options";
import type { OptionsArgument } from "../utils/types";
import { resolve } from "./resolve";

/**
 * The folder that `resolve` starts from. In the url flavor it is a URL with a final slash: the page's
 * folder in a browser, a `file:` URL elsewhere.
 * @category Joining and resolving
 * @example
 * cwd() // => process.cwd()
 * cwd({ flavor: "url", cwd: "/srv/my app" }) // => "file:///srv/my%20app/"
 */
export function cwd(options?: OptionsArgument): string {
  const { flavor, cwd: folder } = readOptions(options);
  return resolve({ flavor, cwd: folder });
}

export default cwd;
