interface Group {
  /** The expansions of the alternatives that are finished, and of the one being read. */
  finished: number;
  current: number;
  depth: number;
}

/**
 * Counts, in one pass, how many patterns a glob's braces expand to and how deeply they nest. This lets a huge glob be
 * rejected before it is expanded. Ranges such as `{1..9}` are not counted.
 */
export function measureBraces(pattern: string): { expansions: number; depth: number } {
  const open = (): Group => ({ finished: 0, current: 1, depth: 0 });
  const groups = [open()];
  for (const character of pattern) {
    const group = groups[groups.length - 1];
    if (character === "{") groups.push(open());
    else if (groups.length > 1 && character === ",") {
      group.finished += group.current;
      group.current = 1;
    } else if (groups.length > 1 && character === "}") {
      groups.pop();
      const outer = groups[groups.length - 1];
      outer.current *= group.finished + group.current;
      outer.depth = Math.max(outer.depth, group.depth + 1);
    }
  }
  // A brace that is never closed is plain text, and the pairs after it still count.
  return {
    expansions: groups.reduce((product, { current }) => product * current, 1),
    depth: groups.reduce((deepest, { depth }) => Math.max(deepest, depth), 0),
  };
}
