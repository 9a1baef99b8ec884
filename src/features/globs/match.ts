import { cutUrl } from "../../flavors/url/cut";
import { assertString } from "../../utils/errors";
import { compile, type GlobPlatform, type GlobRules, matches } from "./compile";

// Apart from the flavors' other rules, so that only a glob loads the matcher.

type Patterns = string | readonly string[];

const NO_RULES: GlobRules = {};

/** `!(…)` is a pattern of its own. */
function isExclusion(pattern: unknown, index: number): boolean {
  return index > 0 && typeof pattern === "string" && pattern[0] === "!" && pattern[1] !== "(";
}

/** In a list, the last pattern that matches decides. */
function match(path: string, patterns: Patterns, platform: GlobPlatform, rules: GlobRules): boolean {
  assertString(path);
  if (!Array.isArray(patterns)) return matches(compile(patterns as string, platform, rules), path);
  let isMatched = false;
  for (let index = 0; index < patterns.length; index++) {
    const excludes = isExclusion(patterns[index], index);
    // Each is compiled, so that a bad pattern is refused whatever the path.
    const glob = compile(excludes ? patterns[index].slice(1) : patterns[index], platform, rules);
    if (isMatched === excludes && matches(glob, path)) isMatched = !excludes;
  }
  return isMatched;
}

export function matchPosix(path: string, patterns: Patterns, rules = NO_RULES): boolean {
  return match(path, patterns, "linux", rules);
}

export function matchWindows(path: string, patterns: Patterns, rules = NO_RULES): boolean {
  return match(path, patterns, "win32", rules);
}

export function matchUrl(url: string, patterns: Patterns, rules = NO_RULES): boolean {
  return matchPosix(cutUrl(url).path, patterns, rules);
}

/**
 * Whether the path matches the glob, or one of several.
 * @example
 * matchesGlob("/a/b.ts", "/a/*.{js,ts}") // => true
 */
export function matchesPosixGlob(path: string, patterns: Patterns): boolean {
  return matchPosix(path, patterns);
}

/**
 * Whether the path, with either separator, matches the glob or one of several.
 * @example
 * matchesGlob("a\\b.ts", "a/*.{js,ts}") // => true
 */
export function matchesWindowsGlob(path: string, patterns: Patterns): boolean {
  return matchWindows(path, patterns);
}

/**
 * Whether the URL's path matches the glob, or one of several.
 * @example
 * matchesGlob("https://example.com/img/a.png?v=1", "/img/*.png") // => true
 */
export function matchesUrlGlob(url: string, patterns: Patterns): boolean {
  return matchUrl(url, patterns);
}
