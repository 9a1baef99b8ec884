import { splitRoot } from "../features/places/root";
import * as slash from "../flavors/windows/slash";
import { assertObject, assertString, invalidValue } from "../utils/errors";
import { concatParts, EITHER_SLASH, endsWithSeparator, respell } from "../utils/separators";

export interface AttachOptions {
  /** Which end of the path gets the segments. `"after"` by default. */
  position?: "before" | "after" | undefined;
  /** Normalize the result. On by default. */
  normalize?: boolean | undefined;
  /** Put a slash between the path and the segments. On by default. */
  ensureSlash?: boolean | undefined;
  /** Keep the root of an absolute path, in front. On by default. */
  preserveRoot?: boolean | undefined;
  /** A prefix, such as `@` or `@/*`, that stays in front. */
  preserveAlias?: string | undefined;
}

/**
 * Adds segments after a path, or before it but behind its root and its alias.
 * @category Compatibility with pathkit
 * @example
 * attachPathSegments("src", ["lib", "a.ts"]) // => "src/lib/a.ts"
 * attachPathSegments("@/a.ts", "lib", { position: "before", preserveAlias: "@" }) // => "@/lib/a.ts"
 */
export function attachPathSegments(
  path: string,
  segments: string | readonly string[],
  options?: AttachOptions | null,
): string {
  assertString(path);
  const settings = options ?? {};
  assertObject(settings, "an options object");
  const {
    position = "after",
    normalize = true,
    ensureSlash = true,
    preserveRoot = true,
    preserveAlias = "",
  } = settings;
  if (position !== "before" && position !== "after")
    throw invalidValue('"position" to be "before" or "after"', position);
  assertString(preserveAlias);
  const added = concatParts([segments].flat(), "/");
  if (!path || !added) return path;

  const text = normalize ? respell(path, "\\", "/") : path;
  const prefix = preserveAlias.endsWith("*") ? preserveAlias.slice(0, -1) : preserveAlias;
  const alias = position === "before" && text.startsWith(prefix) ? prefix : "";
  const { root, rest } = splitRoot(text.slice(alias.length), "slash");
  const pieces = position === "before" ? [added, rest] : [rest, added];
  // A bare root brings its own separator, and a second one would open a share.
  const needsSlash = ensureSlash && !(position === "after" && !rest && endsWithSeparator(root, EITHER_SLASH));
  const result = alias + (preserveRoot ? root : "") + pieces.join(needsSlash ? "/" : "");
  return normalize ? slash.normalize(result) : result;
}

export default attachPathSegments;
