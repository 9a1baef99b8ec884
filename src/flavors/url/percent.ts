import { assertString } from "../../utils/errors";

/** Decodes percent escapes. A `%` that starts no valid character stays. */
export function percentDecode(text: string): string {
  // ASCII apart from the rest, so that a broken escape cannot hide a `%2f` beside it.
  return text.replace(/(?:%[0-7][\da-f])+|%[c-f][\da-f](%[89ab][\da-f]){1,3}/gi, (escapes) => {
    try {
      return decodeURIComponent(escapes);
    } catch {
      return escapes;
    }
  });
}

/** Escapes all that `unsafe` matches, as UTF-8. A lone surrogate becomes U+FFFD, as in a URL. */
export function percentEncode(text: string, unsafe: RegExp): string {
  assertString(text);
  return text.replace(unsafe, (run) => encodeURIComponent(run.toWellFormed()).replaceAll("~", "%7E"));
}
