import { collapseDots, SLASH_DOTS } from "../../utils/dots";
import { codedError } from "../../utils/errors";

/** `new URL`, with the same error in every runtime. */
export function createUrl(input: string, base?: string): URL {
  try {
    return new URL(input, base);
  } catch {
    throw codedError("ERR_INVALID_URL", "a URL", base ? `${input} from ${base}` : input);
  }
}

// Text that `new URL` would only cut and paste: no port, number or punycode in the host, nothing to escape,
// and no name that is empty or starts with a dot. The bounds keep the engine's backtracking stack small.
const PLAIN_BASE = /^(https?:\/\/(?![^/]*--)(?:[a-z\d-]+\.){0,99}[a-z]+)((\/[\w@-][\w@.-]*){0,99}\/)([\w@-][\w@.-]*)?$/;
const PLAIN_REFERENCE = /^(\.\.?\/){0,99}[\w@-][\w@.-]*(\/[\w@-][\w@.-]*){0,99}$/;

/** `new URL(reference, base).href`. The commonest links are followed without building a `URL`. */
export function follow(base: string, reference: string): string {
  const plain = PLAIN_REFERENCE.test(reference) && PLAIN_BASE.exec(base);
  if (!plain) return createUrl(reference, base).href;
  return plain[1] + collapseDots(plain[2] + reference, SLASH_DOTS, true);
}
