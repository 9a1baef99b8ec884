import { invalidType, invalidValue } from "../utils/errors";
import { NOWHERE, splitAt, splitSuffix } from "../utils/suffix";
import type { Flavor, Options, ParsedPath, PathInput, SplitPath } from "../utils/types";

const NAMESPACE = /^[\\/]{2}\?[\\/]/;

export function isPath(value: unknown): value is PathInput {
  return typeof ((value as { href?: unknown } | null)?.href ?? value) === "string";
}

/** By its shape, since a `URL` from another realm is no instance of ours, and some hosts have no such class. */
export function isUrlObject(value: unknown): value is URL {
  return typeof value === "object" && !!value && "searchParams" in value;
}

/** The text of a path argument. A `URL` object is refused if it is about to be read in a file flavor. */
export function textOf(path: unknown, flavor?: Flavor): string {
  if (typeof path === "string") return path;
  const href = (path as { href?: unknown } | null)?.href;
  if (typeof href !== "string") throw invalidType("a string or a URL", path);
  if (flavor && flavor !== "url" && isUrlObject(path)) throw invalidValue("a path, as from fromUrl", href);
  return href;
}

/** The options under which a path is read: a parsed file path keeps the query and the fragment that it has. */
export function optionsFor<T extends Options>(path: PathInput, options: T): T {
  const { isFS, search, hash } = path as Partial<ParsedPath>;
  if (!isFS) return options;
  return {
    ...options,
    allowFileQuery: !!search || options.allowFileQuery,
    allowFileHash: !!hash || options.allowFileHash,
  };
}

/** Other text for a path argument, which is read with the same query and fragment. */
export function withText(path: PathInput, href: string): PathInput {
  const { isFS, search, hash } = path as Partial<ParsedPath>;
  return isFS ? ({ href, isFS, search, hash } as PathInput) : href;
}

/** Whether the argument is text that the rules can take as it is. */
export function isBareText(path: PathInput, options: Options): path is string {
  return typeof path === "string" && !(options.allowFileQuery || options.allowFileHash);
}

/** Cuts off the query and the fragment that the options allow a file path. */
export function splitFileSuffix(text: string, { allowFileQuery, allowFileHash }: Options): SplitPath {
  // The `?` of `\\?\` starts no query.
  const queryAt = allowFileQuery ? text.indexOf("?", NAMESPACE.test(text) ? "//?".length : 0) : NOWHERE;
  return splitAt(text, queryAt, allowFileHash ? text.indexOf("#") : NOWHERE);
}

/** Cuts a path argument as `splitFileSuffix` does. A URL stays whole: its rules cut it. */
export function splitArgument(path: PathInput, flavor: Flavor, options: Options): SplitPath {
  const text = textOf(path, flavor);
  if (flavor === "url" || isBareText(path, options)) return { path: text, search: "", hash: "" };
  return splitFileSuffix(text, optionsFor(path, options));
}

/** The `path` of `splitArgument`. */
export function barePath(path: PathInput, flavor: Flavor, options: Options): string {
  return isBareText(path, options) ? path : splitArgument(path, flavor, options).path;
}

/** Like `splitArgument`, but a URL loses its query and its fragment too. */
export function splitAnySuffix(path: PathInput, flavor: Flavor, options: Options): SplitPath {
  return flavor === "url" ? splitSuffix(textOf(path)) : splitArgument(path, flavor, options);
}
