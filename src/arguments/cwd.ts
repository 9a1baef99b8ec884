import { pathToHref, withFinalSlash } from "../flavors/url/fromPath";
import { isUrlText } from "../flavors/url/text";
import { deviceLength, hasDrive } from "../flavors/windows/root";
import { invalidValue } from "../utils/errors";
import { isSeparatorAt } from "../utils/separators";
import { splitSuffix } from "../utils/suffix";
import type { Flavor, Options } from "../utils/types";
import { textOf } from "./paths";

/** The `cwd` option as the rules of `flavor` take it. For url that is a URL with a final slash. */
export function cwdOption({ cwd }: Options, flavor: Flavor): string | undefined {
  if (cwd === undefined) return undefined;
  const text = textOf(cwd, flavor);
  if (flavor === "url" && isUrlText(text)) return withFinalSlash(splitSuffix(text, true, true).path);
  const isWindows = flavor !== "posix";
  if (!isSeparatorAt(text, isWindows && hasDrive(text) ? 2 : 0, isWindows)) {
    throw invalidValue(`an absolute ${flavor} path as cwd`, text);
  }
  // A file path is read by its shape, so that its URL is the same on every machine.
  return flavor === "url" ? withFinalSlash(pathToHref(text, text[0] !== "/" || deviceLength(text) > 0)) : text;
}
