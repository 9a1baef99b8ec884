import { normalizeSafe } from "./normalizeSafe";

/**
 * Normalizes a path as `normalizeSafe` does, and removes the trailing slash unless the path is a root.
 * @category Compatibility with upath
 * @example
 * normalizeTrim("./dep/") // => "./dep"
 * normalizeTrim("/") // => "/"
 */
export function normalizeTrim(path: string): string {
  const text = normalizeSafe(path);
  return text.endsWith("/") && text !== "/" && text !== "//./" ? text.slice(0, -1) : text;
}

export default normalizeTrim;
