// Windows ignores an extension after a device name, and spaces before that extension. The escapes are ¹, ² and ³, which
// Windows reads as digits.
const DEVICE = /^(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[1-9\u00b9\u00b2\u00b3]) *(\.|$)/i;
// biome-ignore lint/suspicious/noControlCharactersInRegex: these are the characters that Windows forbids
const FORBIDDEN = /[\0-\x1f<>:"|?*]/;
const FINAL_DOT_OR_SPACE = /[. ]$/;

/** Whether Windows opens a device for this name. */
export function isDeviceName(name: string): boolean {
  return DEVICE.test(name);
}

/** Whether Windows drops the last character of this name, unless the path is namespaced. */
export function losesItsEnd(name: string): boolean {
  return FINAL_DOT_OR_SPACE.test(name);
}

/** Why Windows rejects this name or reads it as something other than a file of that name, or `undefined`. */
export function whyReserved(name: string): string | undefined {
  if (name === "." || name === "..") return undefined;
  const [character] = FORBIDDEN.exec(name) ?? [];
  if (character) return `the character ${JSON.stringify(character)} is forbidden`;
  if (losesItsEnd(name)) return `a name cannot end in a ${name.endsWith(".") ? 'dot (".")' : 'space (" ")'}`;
  const [, device] = DEVICE.exec(name) ?? [];
  return device && `"${device}" is the name of a device`;
}

export function isReservedName(name: string): boolean {
  return whyReserved(name) !== undefined;
}
