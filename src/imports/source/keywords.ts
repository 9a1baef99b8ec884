import type { Span } from "oxc-parser";

/** Where the words `import` and `export` start, in code, comments and strings alike. A keyword holds no escape. */
export function keywordOffsets(code: string): number[] {
  return Array.from(code.matchAll(/\b(?:im|ex)port\b/g), ({ index }) => index);
}

/** How many of the sorted offsets come before a position. */
function countBefore(position: number, offsets: readonly number[]): number {
  let low = 0;
  let high = offsets.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (offsets[middle] < position) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function countWithin({ start, end }: Span, offsets: readonly number[]): number {
  return countBefore(end, offsets) - countBefore(start, offsets);
}
