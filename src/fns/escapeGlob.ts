import { readOptions } from "../arguments/options";
import { barePath } from "../arguments/paths";
import { flavorOf } from "../arguments/pickFlavor";
import { escapePath } from "../features/globs/escape";
import { namespaceLength } from "../features/globs/syntax";
import { readsWindows } from "../flavors/traits";
import { cutUrl } from "../flavors/url/cut";
import { respell } from "../utils/separators";
import type { OptionsArgument, PathInput } from "../utils/types";

/**
 * A pattern for `matchesGlob` that matches this path and no other, also inside a list. Of a URL it is that of
 * its path. What the dialect cannot spell is refused: a backslash in a name, and braces that would expand.
 *
 * The pattern also works in picomatch, fast-glob and tinyglobby.
 * @category Globs
 * @example
 * escapeGlob("app/[id]") // => "app/[[]id]"
 * matchesGlob("app/[id]/a.ts", escapeGlob("app/[id]") + "/*.ts") // => true
 * escapeGlob("{a,b}") // throws ERR_INVALID_ARG_VALUE
 */
export function escapeGlob(path: PathInput, options?: OptionsArgument): string {
  const settings = readOptions(options);
  const flavor = flavorOf(path, settings);
  const text = barePath(path, flavor, settings);
  if (!readsWindows(flavor)) return escapePath(flavor === "url" ? cutUrl(text).path : text, 0);
  const spelled = respell(text, "\\", "/");
  return escapePath(spelled, namespaceLength(spelled));
}

export default escapeGlob;
