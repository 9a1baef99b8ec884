/** Whether the path equals `folder` or starts with it, comparing whole names. */
export function startsWithNames(path: string, folder: string, sep: string): boolean {
  // Comparing a slice is one native call, where `startsWith` reads character by character.
  return (path[folder.length] ?? sep) === sep && path.slice(0, folder.length) === folder;
}

/** Returns the length of the whole names that two paths start with, up to the separator after them, or -1. */
export function sharedLength(a: string, b: string, sep: string): number {
  const length = Math.min(a.length, b.length);
  let at = 0;
  while (at < length && a.charCodeAt(at) === b.charCodeAt(at)) at++;
  const endsNames = (a[at] ?? sep) === sep && (b[at] ?? sep) === sep && a[at - 1] !== sep;
  return endsNames ? at : a.slice(0, at).lastIndexOf(sep);
}

/**
 * Returns the relative path between two resolved paths. Both positions are at a name, and the text before them matches.
 */
export function routeBetween(
  from: string,
  to: string,
  sep: string,
  fromAt = sharedLength(from, to, sep) + 1,
  toAt = fromAt,
): string {
  let route = to.slice(toAt);
  for (let at = fromAt; at < from.length; at = from.indexOf(sep, at) + 1 || from.length) {
    route = route ? `..${sep}${route}` : "..";
  }
  return route;
}
