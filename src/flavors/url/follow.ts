import { collapseSlashDots } from "../../utils/dots";
import { folderOf } from "../../utils/lastSegment";
import { needsEscape } from "./percent";
import { PLAIN_REFERENCE, PLAIN_WEB_URL } from "./plain";
import { createUrl } from "./platform";
import { isUrlText } from "./text";

/** What stands before a drive's colon, then that colon as `%3A`. */
const ESCAPED_DRIVE = /^(file:\/{1,3}[a-z])(%3a)(?![^\\/?#])/i;
const PLAIN_DRIVE = /^(file:\/{1,3}[a-z]):/i;

/** `new URL(reference, base).href`, but `c%3A` is a drive as `c:` is, and keeps its spelling. */
export function toHref(reference: string, base?: string): string {
  const escaped = ESCAPED_DRIVE.exec(base && !isUrlText(reference) ? base : reference);
  if (!escaped) return createUrl(reference, base).href;
  const [, , colon] = escaped;
  const { href } = createUrl(reference.replace(ESCAPED_DRIVE, "$1:"), base?.replace(ESCAPED_DRIVE, "$1:"));
  return href.replace(PLAIN_DRIVE, `$1${colon}`);
}

/** Where a plain link leads from a plain web URL, found without building a `URL`. Of any other, `undefined`. */
export function followPlain(base: string, reference: string): string | undefined {
  const plain = PLAIN_REFERENCE.test(reference) && !needsEscape(reference) && PLAIN_WEB_URL.exec(base);
  if (!plain) return undefined;
  const [, origin, path] = plain;
  return origin + collapseSlashDots(folderOf(path) + reference);
}
