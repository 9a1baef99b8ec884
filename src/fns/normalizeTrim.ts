import { normalizeSafe } from "./normalizeSafe";

/**
 * `normalizeSafe` without a final slash.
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
