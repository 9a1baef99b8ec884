const NOT_ASCII = /[^\0-\x7f]/;
/** Without the `u` flag, so that it takes one UTF-16 unit at a time. */
const MAY_HAVE_CAPITAL = /[a-z]+|[^\0-\x7f]/g;

/**
 * The escapes are the Greek letters with an iota below, such as ᾳ. `toUpperCase` turns each into two units, so the
 * lower case is used for both cases.
 */
const WITH_IOTA = /[\u1f80-\u1faf\u1fb3\u1fbc\u1fc3\u1fcc\u1ff3\u1ffc]/;

function foldLetter(letter: string): string {
  if (WITH_IOTA.test(letter)) return letter.toLowerCase();
  const capital = letter.toUpperCase();
  return capital.length === letter.length && capital.toLowerCase() === letter ? capital : letter;
}

/**
 * Returns one form for all the names that Windows treats as equal. Two UTF-16 units match only if each is the upper or
 * lower case of the other. So the Kelvin sign does not match `k`, `ς` does not match `σ`, and `ß` does not match `SS`.
 */
export function foldCase(text: string): string {
  return NOT_ASCII.test(text) ? text.replace(MAY_HAVE_CAPITAL, foldLetter) : text.toUpperCase();
}
