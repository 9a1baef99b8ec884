import type { Minimatch, MinimatchOptions } from "minimatch";
import { assertString, invalidValue } from "../../utils/errors";
import { measureBraces } from "./braces";
import { loadMinimatch } from "./minimatch";
import { MAX_GLOB_LENGTH } from "./syntax";

export type GlobRules = Pick<MinimatchOptions, "dot" | "nocase" | "nocaseMagicOnly">;
export type GlobPlatform = "linux" | "win32";

const MAX_EXPANSIONS = 10_000;
/** Above this total number of characters, minimatch silently drops expansions. */
const MAX_EXPANDED_LENGTH = 4_000_000;
/** Expanding rescans the pattern at each level of nesting. */
const MAX_BRACE_DEPTH = 100;
const MAX_CACHED = 256;
/** Compiled globs are far larger than their text, so the cache is bounded by expanded length as well. */
const MAX_CACHED_LENGTH = 4096;

/** The settings of `node:path`'s `matchesGlob`. */
const NODE_DIALECT: MinimatchOptions = {
  windowsPathsNoEscape: true,
  nonegate: true,
  nocomment: true,
  optimizationLevel: 2,
};

/** Indexed by pattern, then by `variantOf`. A combined key would have to be built and hashed on each call. */
const compiled = new Map<string, Minimatch[]>();

function excerpt(pattern: string): string {
  return pattern.length > 100 ? `${pattern.slice(0, 100)}...` : pattern;
}

/** Returns the total length of a pattern's expansions. Throws if the pattern exceeds a limit. */
function expandedLength(pattern: string): number {
  const limitError = (limit: string) => invalidValue(`a glob ${limit}`, excerpt(pattern));
  const fewEnough = `whose braces expand to at most ${MAX_EXPANSIONS} patterns`;
  if (pattern.length > MAX_GLOB_LENGTH) throw limitError(`of at most ${MAX_GLOB_LENGTH} characters`);
  const braces = measureBraces(pattern);
  if (braces.depth > MAX_BRACE_DEPTH) throw limitError(`with braces nested at most ${MAX_BRACE_DEPTH} levels deep`);
  if (braces.expansions > MAX_EXPANSIONS) throw limitError(fewEnough);

  const expansions = loadMinimatch().braceExpand(pattern.replaceAll("\\", "/"), {
    ...NODE_DIALECT,
    braceExpandMax: MAX_EXPANSIONS + 1,
  });
  if (expansions.length > MAX_EXPANSIONS) throw limitError(fewEnough);
  const length = expansions.reduce((sum, expansion) => sum + expansion.length, 0);
  if (length + pattern.length > MAX_EXPANDED_LENGTH)
    throw limitError(`that expands to at most ${MAX_EXPANDED_LENGTH} characters`);
  return length;
}

/** minimatch has limits of its own. They are reported in the same form as this library's errors. */
function overLimit(pattern: string, error: unknown): TypeError {
  return invalidValue(`a simpler glob (${(error as Error).message})`, excerpt(pattern));
}

function compileAnew(pattern: string, platform: GlobPlatform, rules: GlobRules): Minimatch {
  const { Minimatch } = loadMinimatch();
  try {
    return new Minimatch(pattern, { ...NODE_DIALECT, ...rules, platform, braceExpandMax: MAX_EXPANSIONS });
  } catch (error) {
    throw overLimit(pattern, error);
  }
}

/** One of the few combinations of settings, as a number. */
function variantOf(platform: GlobPlatform, { dot, nocase, nocaseMagicOnly }: GlobRules): number {
  return (platform === "win32" ? 8 : 0) + (dot ? 4 : 0) + (nocase ? 2 : 0) + (nocaseMagicOnly ? 1 : 0);
}

export function compile(pattern: string, platform: GlobPlatform, rules: GlobRules): Minimatch {
  assertString(pattern);
  const variant = variantOf(platform, rules);
  const known = compiled.get(pattern)?.[variant];
  if (known) return known;
  const length = expandedLength(pattern);
  const glob = compileAnew(pattern, platform, rules);
  if (length <= MAX_CACHED_LENGTH) {
    if (compiled.size >= MAX_CACHED) compiled.clear();
    const variants = compiled.get(pattern) ?? [];
    variants[variant] = glob;
    compiled.set(pattern, variants);
  }
  return glob;
}

export function matches(glob: Minimatch, path: string): boolean {
  try {
    return glob.match(path);
  } catch (error) {
    throw overLimit(glob.pattern, error);
  }
}
