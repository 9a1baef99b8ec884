import { cutUrl, stripBlanks } from "./cut";
import { isHostless } from "./fileRoot";
import { hasFileScheme, isUrlText } from "./text";

// Which of `resolve`'s parts have to be followed.

const ONE_SLASH_FILE_URL = /^file:(?![\\/]{2})/i;

/** Whether a browser needs no base for this part. `https:a` does need one, though it has a scheme. */
function isAbsoluteUrl(part: string): boolean {
  if (isUrlText(part)) return true;
  if (!part.includes(":")) return false;
  return isUrlText(stripBlanks(part)) || !cutUrl(part).isSpecial;
}

/** As in a browser, `file:/a` takes the host of a `file:` URL before it. */
function borrowsHost(part: string, previous = ""): boolean {
  return ONE_SLASH_FILE_URL.test(part) && hasFileScheme(previous) && !isHostless(cutUrl(previous));
}

/** The index of the last part that starts afresh, or -1. */
export function lastAbsoluteUrl(parts: readonly string[]): number {
  let index = parts.length - 1;
  while (index >= 0 && (!isAbsoluteUrl(parts[index]) || borrowsHost(parts[index], parts[index - 1]))) index--;
  return index;
}
