// Windows ignores an extension after a device name, and spaces before that extension.
const DEVICE = /^(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[1-9¹²³]) *(\.|$)/i;
// biome-ignore lint/suspicious/noControlCharactersInRegex: these are the characters that Windows forbids
const FORBIDDEN = /[\0-\x1f<>:"|?*]|[. ]$/;

/** Whether Windows opens a device for this name. */
export function isDeviceName(name: string): boolean {
  return DEVICE.test(name);
}

/** Whether Windows refuses this name, or takes it for something other than a file of that name. */
export function isReservedName(name: string): boolean {
  return name !== "." && name !== ".." && (FORBIDDEN.test(name) || isDeviceName(name));
}
