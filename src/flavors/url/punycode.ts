const PUNYCODE_LABEL = /(?<![^.])xn--(?:([^.]*)-)?([^.]*)/g;

// The parameters of RFC 3492.
const BASE = 36;
const LETTERS = 26;
const MIN_THRESHOLD = 1;
const MAX_THRESHOLD = 26;
const BASE_ABOVE_MIN = 35;
const MAX_SCALED_DELTA = 455;
const SKEW = 38;
const FIRST_DAMP = 700;
const FIRST_BIAS = 72;
const FIRST_CODE_POINT = 128;

/** The decoding half of RFC 3492. */
function decodeLabel(_: string, ascii = "", digits: string): string {
  const letters = [...ascii];
  let codePoint = FIRST_CODE_POINT;
  let bias = FIRST_BIAS;
  for (let at = 0, position = 0; at < digits.length; position++) {
    let delta = 0;
    for (let weight = 1, step = BASE; ; step += BASE) {
      // In punycode, the letters come before the digits.
      const digit = (parseInt(digits[at++], BASE) + LETTERS) % BASE;
      const threshold = Math.max(MIN_THRESHOLD, Math.min(step - bias, MAX_THRESHOLD));
      delta += digit * weight;
      // Negated, so that the `NaN` past the last digit ends the loop too.
      if (!(digit >= threshold)) break;
      weight *= BASE - threshold;
    }
    const length = letters.length + 1;
    let scaled = Math.floor(delta / (position ? 2 : FIRST_DAMP));
    scaled += Math.floor(scaled / length);
    for (bias = 0; scaled > MAX_SCALED_DELTA; bias += BASE) scaled = Math.floor(scaled / BASE_ABOVE_MIN);
    bias += Math.floor((BASE * scaled) / (scaled + SKEW));

    position += delta;
    codePoint += Math.floor(position / length);
    position %= length;
    letters.splice(position, 0, String.fromCodePoint(codePoint));
  }
  return letters.join("");
}

/** A host that `URL` has accepted, with its `xn--` labels in Unicode. `URL` itself only encodes. */
export function hostToUnicode(host: string): string {
  return host.replace(PUNYCODE_LABEL, decodeLabel);
}
