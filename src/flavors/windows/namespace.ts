const NAMESPACED_SHARE = /^([\\/]{2})\?[\\/]UNC[\\/](?=[^\\/]+[\\/]+[^\\/])/i;
const NAMESPACED_DRIVE = /^[\\/]{2}\?[\\/]([a-z]:)([\\/]|$)/i;

/** The path with a plain drive or share in place of one that follows `\\?\`. Either separator may spell it. */
export function withoutNamespace(path: string): string {
  return path.replace(NAMESPACED_SHARE, "$1").replace(NAMESPACED_DRIVE, (_, drive, sep) => drive + (sep || "/"));
}
