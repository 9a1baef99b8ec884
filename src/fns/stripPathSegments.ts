import { splitRoot } from "../features/places/root";
import * as slash from "../flavors/windows/slash";
import { assertString, invalidType, invalidValue } from "../utils/errors";

/**
 * Removes segments from the start of a path, and normalizes the result with forward slashes. The root and any
 * leading `..` segments are kept.
 * @category Compatibility with pathkit
 * @param count - How many segments to remove.
 * @param alias - A prefix such as `@`. If the first segment starts with it, that segment is kept too.
 * @throws `ERR_INVALID_ARG_VALUE` if `count` is not an integer.
 * @example
 * stripPathSegments("src/components/Button.tsx") // => "components/Button.tsx"
 * stripPathSegments("@/lib/ui/a.ts", 2, "@") // => "@/a.ts"
 */
export function stripPathSegments(path: string, count: number = 1, alias: string = ""): string {
  assertString(path);
  assertString(alias);
  if (typeof count !== "number") throw invalidType("a number of segments", count);
  if (Math.trunc(count) !== count) throw invalidValue("a whole number of segments", count);
  if (!path || count <= 0) return path;

  const { root, rest } = splitRoot(slash.spell(path), "slash");
  const names = rest.split("/").filter(Boolean);
  let kept = alias && names[0]?.startsWith(alias) ? 1 : 0;
  while (names[kept] === "." || names[kept] === "..") kept++;
  names.splice(kept, count);
  return slash.normalize(root + names.join("/"));
}

export default stripPathSegments;
