import { folderOf } from "../../utils/lastSegment";
import { cutUrl, stripBlanks } from "./cut";
import { isHostless } from "./fileRoot";
import { toHref } from "./follow";
import { PLAIN_REFERENCE } from "./plain";
import { hasFileScheme, isUrlText } from "./text";

// Resolves the arguments of `resolve` in order, and skips those that cannot affect the result.

const ONE_SLASH_FILE_URL = /^file:(?![\\/]{2})/i;

/** Whether a browser needs no base for this part. `https:a` does need one, though it has a scheme. */
function startsAfresh(part: string, previous = ""): boolean {
  if (!part.includes(":")) return false;
  // As in a browser, `file:/a` takes the host of a `file:` URL before it.
  if (ONE_SLASH_FILE_URL.test(part) && hasFileScheme(previous) && !isHostless(cutUrl(previous))) return false;
  return isUrlText(stripBlanks(part)) || !cutUrl(part).isSpecial;
}

/** Returns the index of the last part that needs no base, or -1. */
export function lastAbsoluteUrl(parts: readonly string[]): number {
  return parts.findLastIndex((part, index) => startsAfresh(part, parts[index - 1]));
}

/**
 * Resolves each step against the one before. Consecutive simple steps are combined, so the URL is parsed less often.
 */
export function followAll(steps: readonly string[]): string {
  let href = steps[0];
  let folders = "";
  for (let index = 1; index < steps.length; index++) {
    const step = steps[index];
    const canWait = PLAIN_REFERENCE.test(steps[index + 1] ?? "") && PLAIN_REFERENCE.test(step);
    if (!canWait) href = toHref(folders + step, href);
    folders = canWait ? folders + folderOf(step) : "";
  }
  return steps.length > 1 ? href : toHref(href);
}
