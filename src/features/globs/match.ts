import { cutUrl } from "../../flavors/url/cut";
import { type GlobRules, matchesAny } from "./compile";

// Apart from the flavors' other rules, so that only a glob loads the matcher.

type Patterns = string | readonly string[];

export function matchPosix(path: string, patterns: Patterns, rules?: GlobRules): boolean {
  return matchesAny(path, patterns, { ...rules, platform: "linux" });
}

export function matchWindows(path: string, patterns: Patterns, rules?: GlobRules): boolean {
  return matchesAny(path, patterns, { ...rules, platform: "win32" });
}

export function matchUrl(url: string, patterns: Patterns, rules?: GlobRules): boolean {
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
