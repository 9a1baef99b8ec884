import { collapseSlashDots } from "../../utils/dots";
import { createUrl } from "./platform";
import { isUrlText } from "./text";

// Text that `new URL` would only cut and paste: no port, number or punycode in the host, nothing to escape,
// and no name that is empty or starts with a dot. The bounds keep the engine's backtracking stack small.
const PLAIN_BASE =
  /^(https?:\/\/(?![^/]*--)(?:[a-z\d-]+\.){0,99}[a-z]+)((?:\/[\w@-][\w@.-]*){0,99}\/)(?:[\w@-][\w@.-]*)?$/;
const PLAIN_REFERENCE = /^(\.\.?\/){0,99}[\w@-][\w@.-]*(\/[\w@-][\w@.-]*){0,99}$/;

const ESCAPED_DRIVE = /^file:\/{1,3}([a-z])(%3a)(?![^/\\?#])/i;

function withPlainDrive(text: string): string {
  return text.replace(ESCAPED_DRIVE, "file:///$1:");
}

/** `new URL(reference, base).href`, but `c%3A` is a drive as `c:` is, and keeps its spelling. */
export function toHref(reference: string, base?: string): string {
  const escaped = ESCAPED_DRIVE.exec(base && !isUrlText(reference) ? base : reference);
  if (!escaped) return createUrl(reference, base).href;
  const [, letter, colon] = escaped;
  const start = `file:///${letter}`;
  const { href } = createUrl(withPlainDrive(reference), base && withPlainDrive(base));
  return href.startsWith(`${start}:`) ? href.replace(`${start}:`, start + colon) : href;
}

/** Where a link leads. The commonest are followed without building a `URL`. */
export function follow(base: string, reference: string): string {
  const plain = PLAIN_REFERENCE.test(reference) && PLAIN_BASE.exec(base);
  if (!plain) return toHref(reference, base);
  const [, origin, folder] = plain;
  return origin + collapseSlashDots(folder + reference);
}
