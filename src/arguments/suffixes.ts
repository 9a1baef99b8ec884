import { JOIN, RESOLVE } from "../flavors/rules";
import type { Flavor, Options, PathInput } from "../utils/types";
import { cwdOption } from "./cwd";
import { isBareText, splitArgument } from "./paths";

// `join` and `resolve` of file paths that may have queries and fragments. The rules see the paths alone.

/** The rule that runs, which also says what becomes of an earlier query and fragment. */
type Combination = "join" | "resolve";

/**
 * Runs a rule on the paths alone, and adds what they end with. `join` keeps the last query given; in
 * `resolve`, as in a URL, a new path drops the query before it.
 */
function combine(
  combination: Combination,
  paths: readonly PathInput[],
  flavor: Flavor,
  options: Options,
  rule: (texts: readonly string[]) => string,
): string {
  if (paths.every((path) => isBareText(path, options))) return rule(paths);
  const isResolve = combination === "resolve";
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

export function joinPaths(paths: readonly PathInput[], flavor: Flavor, options: Options): string {
  return combine("join", paths, flavor, options, (texts) => JOIN[flavor](...texts));
}

export function resolvePaths(paths: readonly PathInput[], flavor: Flavor, options: Options): string {
  return combine("resolve", paths, flavor, options, (texts) => RESOLVE[flavor](cwdOption(options, flavor), texts));
}
