import { invalidType, invalidValue } from "../utils/errors";
import { splitSuffix } from "../utils/suffix";
import type { Flavor, Options, PathInput, SplitPath } from "../utils/types";

export function isPath(value: unknown): value is PathInput {
  return typeof ((value as { href?: unknown } | null)?.href ?? value) === "string";
}

/** The text of a path argument. A `URL` object is refused if it is about to be read in a file flavor. */
export function textOf(path: unknown, flavor?: Flavor): string {
  if (typeof path === "string") return path;
  const href = (path as { href?: unknown } | null)?.href;
  if (typeof href !== "string") throw invalidType("a string or a URL", path);
  if (flavor && flavor !== "url" && path instanceof URL) throw invalidValue("a path, as from fromUrl", href);
  return href;
}

/** Cuts off the query and fragment that a file path is allowed. A URL stays whole: its rules cut it. */
export function splitArgument(path: PathInput, flavor: Flavor, options: Options): SplitPath {
  const text = textOf(path, flavor);
  if (flavor === "url" || !(options.allowFileQuery || options.allowFileHash))
    return { path: text, search: "", hash: "" };
  // The `?` of `\\?\` starts no query.
  return splitSuffix(text, options.allowFileQuery, options.allowFileHash, /^[\\/]{2}\?[\\/]/.test(text) ? 3 : 0);
}

/**
 * Runs `join`'s or `resolve`'s rule on the paths, and adds what they end with. `join` keeps the last query
 * given; in `resolve`, as in a URL, a new path drops the query before it.
 */
export function combine(
  paths: readonly PathInput[],
  flavor: Flavor,
  options: Options,
  rule: (texts: string[]) => string,
  isResolve?: boolean,
): string {
  if (!(options.allowFileQuery || options.allowFileHash) && paths.every((path) => typeof path === "string"))
    return rule(paths as string[]);
  let search = "";
  let hash = "";
  const texts = paths.map((path) => {
    const part = splitArgument(path, flavor, options);
    if (part.search || (isResolve && part.path)) search = part.search;
    if (path || isResolve) hash = part.hash;
    return part.path;
  });
  // A bare `#id` points into the current file, and `.#id` would not.
  return (isResolve || !(search || hash) || texts.some(Boolean) ? rule(texts) : "") + search + hash;
}
