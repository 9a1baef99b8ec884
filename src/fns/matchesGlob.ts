import { readOptions } from "../arguments/options";
import { barePath } from "../arguments/paths";
import { flavorOf, namedFlavor } from "../arguments/pickFlavor";
import { matchPosix, matchUrl, matchWindows } from "../features/globs/match";
import { hostGlobsIgnoreCase } from "../utils/host";
import type { GlobOptions, OptionsArgument, PathInput } from "../utils/types";

const RULES = { posix: matchPosix, win32: matchWindows, slash: matchWindows, url: matchUrl };

/**
 * Whether the path matches the glob, or one of several, in the dialect of `node:path`. A URL is matched by
 * its path, with its percent escapes as written. A pattern over 64 KiB, or whose braces expand to over
 * 10,000 patterns, is refused. A leading `./` is ignored, in the path and in each pattern.
 *
 * In a list, a pattern after the first that starts with `!`, but not `!(`, excludes what it matches, and the
 * last pattern to match decides.
 * @category Globs
 * @example
 * matchesGlob("src\\a.ts", "src/*.{ts,tsx}", { flavor: "win32" }) // => true
 * matchesGlob("https://example.com/img/a.png?v=1", ["/img/*.png", "/img/*.jpg"]) // => true
 * matchesGlob("src/main.js", ["src/**", "!src/main.js"]) // => false
 * matchesGlob(".env", "*", { dot: true }) // => true
 */
export function matchesGlob(
  path: PathInput,
  patterns: string | readonly string[],
  options?: OptionsArgument<GlobOptions>,
): boolean {
  const settings = readOptions(options);
  const flavor = flavorOf(path, settings);
  const { dot, ignoreCase } = settings;
  // On Windows and macOS, Node's wildcards ignore case. Only `auto` may depend on the host.
  const asHost =
    ignoreCase === undefined &&
    !namedFlavor(settings) &&
    !settings.fallback &&
    flavor !== "url" &&
    hostGlobsIgnoreCase();
  const rules = { dot, nocase: ignoreCase || asHost, nocaseMagicOnly: asHost };
  return RULES[flavor](barePath(path, flavor, settings), patterns, rules);
}

export default matchesGlob;
