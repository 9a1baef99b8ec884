import { braceExpand, Minimatch, type MinimatchOptions } from "minimatch";
import { assertString, invalidValue } from "../../utils/errors";
import { measureBraces } from "./braces";

export type GlobRules = Pick<MinimatchOptions, "dot" | "nocase" | "nocaseMagicOnly" | "platform">;

const MAX_LENGTH = 65_536;
const MAX_EXPANSIONS = 10_000;
/** Past this many characters in all, minimatch drops expansions without a word. */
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

const compiled = new Map<string, Minimatch>();

function excerpt(pattern: string): string {
  return pattern.length > 100 ? `${pattern.slice(0, 100)}…` : pattern;
}

/** Refuses a pattern that is over a limit, and returns the length of all its expansions. */
function expandedLength(pattern: string): number {
  const refuse = (limit: string) => invalidValue(`a glob ${limit}`, excerpt(pattern));
  const fewEnough = `whose braces expand to at most ${MAX_EXPANSIONS} patterns`;
  if (pattern.length > MAX_LENGTH) throw refuse(`of at most ${MAX_LENGTH} characters`);
  const braces = measureBraces(pattern);
  if (braces.depth > MAX_BRACE_DEPTH) throw refuse(`with braces at most ${MAX_BRACE_DEPTH} deep`);
  if (braces.expansions > MAX_EXPANSIONS) throw refuse(fewEnough);

  const expansions = braceExpand(pattern.replaceAll("\\", "/"), {
    ...NODE_DIALECT,
    braceExpandMax: MAX_EXPANSIONS + 1,
  });
  if (expansions.length > MAX_EXPANSIONS) throw refuse(fewEnough);
  const length = expansions.reduce((sum, expansion) => sum + expansion.length, 0);
  if (length + pattern.length > MAX_EXPANDED_LENGTH)
    throw refuse(`that expands to at most ${MAX_EXPANDED_LENGTH} characters`);
  return length;
}

/** Runs minimatch, which has limits of its own, and reports those in our shape. */
function withinLimits<T>(pattern: string, run: () => T): T {
  try {
    return run();
  } catch (error) {
    throw invalidValue(`a simpler glob (${(error as Error).message})`, excerpt(pattern));
  }
}

function compile(pattern: string, rules: GlobRules): Minimatch {
  assertString(pattern);
  const key = `${rules.platform} ${!rules.dot} ${!rules.nocase} ${!rules.nocaseMagicOnly} ${pattern}`;
  let glob = compiled.get(key);
  if (glob) return glob;
  const length = expandedLength(pattern);
  glob = withinLimits(
    pattern,
    () => new Minimatch(pattern, { ...NODE_DIALECT, ...rules, braceExpandMax: MAX_EXPANSIONS }),
  );
  if (length <= MAX_CACHED_LENGTH) {
    if (compiled.size >= MAX_CACHED) compiled.clear();
    compiled.set(key, glob);
  }
  return glob;
}

export function matchesAny(path: string, patterns: string | readonly string[], rules: GlobRules): boolean {
  assertString(path);
  // All are compiled first, so that a bad pattern is refused whatever the path.
  const globs = [patterns].flat().map((pattern) => compile(pattern, rules));
  return globs.some((glob) => withinLimits(glob.pattern, () => glob.match(path)));
}
