/** The decoding half of RFC 3492, with its constants. `| 0` rounds a quotient down. */
function decodeLabel(_: string, ascii = "", digits: string): string {
  const letters = [...ascii];
  let codePoint = 128;
  let bias = 72;
  for (let at = 0, position = 0; at < digits.length; position++) {
    let delta = 0;
    for (let weight = 1, step = 36; ; step += 36) {
      // Punycode counts a to z first, then 0 to 9.
      const digit = (parseInt(digits[at++], 36) + 26) % 36;
      const threshold = step <= bias ? 1 : Math.min(step - bias, 26);
      delta += digit * weight;
      if (!(digit >= threshold)) break;
      weight *= 36 - threshold;
    }
    const length = letters.length + 1;
    const damped = (delta / (position ? 2 : 700)) | 0;
    codePoint += ((position + delta) / length) | 0;
    position = (position + delta) % length;
    letters.splice(position, 0, String.fromCodePoint(codePoint));

    delta = (damped + damped / length) | 0;
    for (bias = 0; delta > 455; bias += 36) delta = (delta / 35) | 0;
    bias += ((36 * delta) / (delta + 38)) | 0;
  }
  return letters.join("");
}

/** A host that `URL` has accepted, with its `xn--` labels in Unicode. `URL` itself only encodes. */
export function hostToUnicode(host: string): string {
  return host.replace(/(?<![^.])xn--(?:([^.]*)-)?([^.]*)/g, decodeLabel);
}
