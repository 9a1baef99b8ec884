// Windows ignores an extension after a device name, and spaces before that extension.
const DEVICE = /^(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[1-9¹²³]) *(\.|$)/i;
// biome-ignore lint/suspicious/noControlCharactersInRegex: these are the characters that Windows forbids
const FORBIDDEN = /[\0-\x1f<>:"|?*]|[. ]$/;

/** Whether Windows refuses this name, or takes it for something other than a file of that name. */
export function isReservedName(name: string): boolean {
  return name !== "." && name !== ".." && (FORBIDDEN.test(name) || DEVICE.test(name));
}
