const DOTS_FIRST = /^\.[./]/;
const DOT_SEGMENT_FIRST = /^\.\.?\//;

/** Gives a normalized path back the `./`, `//` or `//./` that the original started with. */
export function restoreStart(original: string, normalized: string): string {
  if (original.startsWith("./")) return DOTS_FIRST.test(normalized) ? normalized : `./${normalized}`;
  if (original.startsWith("//./")) return `//.${normalized}`;
  return original.startsWith("//") ? `/${normalized}` : normalized;
}

/** Starts a route with `./` or `../`, without which an import would look for a package. */
export function asRelativeSpecifier(route: string): string {
  if (route === "..") return "../";
  return DOT_SEGMENT_FIRST.test(route) ? route : `./${route}`;
}
