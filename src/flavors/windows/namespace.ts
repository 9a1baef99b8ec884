import { isDeviceName, losesItsEnd } from "./reserved";

const NAMESPACED_SHARE = /^([\\/]{2})\?[\\/]UNC[\\/](?=[^\\/]+[\\/]+[^\\/])/i;
const NAMESPACED_DRIVE = /^[\\/]{2}\?[\\/]([a-z]:)([\\/]|$)/i;

/** Removes `\\?\` before a drive or a share. The prefix may be written with either separator. */
export function withoutNamespace(path: string): string {
  return path.replace(NAMESPACED_SHARE, "$1").replace(NAMESPACED_DRIVE, (_, drive, sep) => drive + (sep || "/"));
}

/** A volume, which is not a folder, or a share whose server name would be read as another namespace. */
const NEEDS_NAMESPACE = /^[\\/]{2}\?[\\/]([a-z]:$|UNC[\\/]\?[\\/])/i;
const SEPARATOR = /[\\/]/;

/** Like `withoutNamespace`, but only where the plain path refers to the same file. */
export function toPlainPath(path: string): string {
  const plain = withoutNamespace(path);
  if (plain === path || NEEDS_NAMESPACE.test(path)) return path;
  return plain.split(SEPARATOR).some((name) => isDeviceName(name) || losesItsEnd(name)) ? path : plain;
}
