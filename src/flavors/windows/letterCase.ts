const NOT_ASCII = /[^\0-\x7f]/;
/** Without the `u` flag, so that it takes one UTF-16 unit at a time. */
const MAY_HAVE_CAPITAL = /[a-z]+|[^\0-\x7f]/g;

/** Greek letters with an iota below. `toUpperCase` makes two units of each, so their lower case stands for both. */
const WITH_IOTA = /[\u1f80-\u1faf\u1fb3\u1fbc\u1fc3\u1fcc\u1ff3\u1ffc]/;

function foldLetter(letter: string): string {
  if (WITH_IOTA.test(letter)) return letter.toLowerCase();
  const capital = letter.toUpperCase();
  return capital.length === letter.length && capital.toLowerCase() === letter ? capital : letter;
}

/**
 * The spelling that a name shares with all that Windows takes for it. Two units match only if each is the
 * other's upper or lower case, so the Kelvin sign is not `k`, nor `ς` `σ`, nor `ß` `SS`.
 */
export function foldCase(text: string): string {
  return NOT_ASCII.test(text) ? text.replace(MAY_HAVE_CAPITAL, foldLetter) : text.toUpperCase();
}
