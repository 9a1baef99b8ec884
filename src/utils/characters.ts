// Loops that read each character compare codes, which is several times faster than comparing strings.

export const DOT = 46;
export const SLASH = 47;
export const BACKSLASH = 92;

const LOWER_A = 97;
const LOWER_Z = 122;
/** The one bit in which an ASCII letter differs from its capital. */
const LOWER_CASE_BIT = 32;

export function startsWithLetter(text: string): boolean {
  const code = text.charCodeAt(0) | LOWER_CASE_BIT;
  return code >= LOWER_A && code <= LOWER_Z;
}
