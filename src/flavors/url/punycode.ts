const PUNYCODE_LABEL = /(?<![^.])xn--(?:([^.]*)-)?([^.]*)/g;

// The parameters of RFC 3492.
const BASE = 36;
const MIN_THRESHOLD = 1;
const MAX_THRESHOLD = 26;
const SKEW = 38;
const FIRST_DAMP = 700;
const FIRST_BIAS = 72;
const FIRST_CODE_POINT = 128;
const DIGITS = "abcdefghijklmnopqrstuvwxyz0123456789";

function nextBias(delta: number, damp: number, length: number): number {
  const damped = Math.floor(delta / damp);
  let rest = damped + Math.floor(damped / length);
  let bias = 0;
  for (; rest > ((BASE - MIN_THRESHOLD) * MAX_THRESHOLD) / 2; bias += BASE)
    rest = Math.floor(rest / (BASE - MIN_THRESHOLD));
  return bias + Math.floor((BASE * rest) / (rest + SKEW));
}

/** The decoding half of RFC 3492. */
function decodeLabel(_: string, ascii = "", digits: string): string {
  const letters = [...ascii];
  let codePoint = FIRST_CODE_POINT;
  let bias = FIRST_BIAS;
  for (let at = 0, position = 0; at < digits.length; position++) {
    let delta = 0;
    for (let weight = 1, step = BASE; ; step += BASE) {
      const digit = DIGITS.indexOf(digits[at++]);
      const threshold = step <= bias ? MIN_THRESHOLD : Math.min(step - bias, MAX_THRESHOLD);
      delta += digit * weight;
      if (digit < threshold) break;
      weight *= BASE - threshold;
    }
    const length = letters.length + 1;
    bias = nextBias(delta, position ? 2 : FIRST_DAMP, length);
    codePoint += Math.floor((position + delta) / length);
    position = (position + delta) % length;
    letters.splice(position, 0, String.fromCodePoint(codePoint));
  }
  return letters.join("");
}

/** A host that `URL` has accepted, with its `xn--` labels in Unicode. `URL` itself only encodes. */
export function hostToUnicode(host: string): string {
  return host.replace(PUNYCODE_LABEL, decodeLabel);
}
