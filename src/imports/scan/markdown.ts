import type { Span } from "oxc-parser";

/** A fence may be indented, quoted, or the first thing in a list item. */
const FENCE_LINE = /^[ \t>\ufeff]*(?:(?:[-*+]|\d{1,9}[.)])[ \t]+)?(?<fence>`{3,}|~{3,})(?<info>.*)/gm;
const INLINE_CODE = /(?<![`\\])(`{1,3})(?!`).{1,500}?(?<!`)\1(?!`)/g;

/** The text with spaces in place of these spans, which are in order. Offsets stay the same. */
export function blanked(text: string, spans: readonly Span[]): string {
  let result = "";
  for (const { start, end } of spans) result += text.slice(result.length, start) + " ".repeat(end - start);
  return result + text.slice(result.length);
}

export function withoutFencedCode(text: string): string {
  const spans: Span[] = [];
  let opening = "";
  for (const { 0: line, index, groups } of text.matchAll(FENCE_LINE)) {
    const { fence, info } = groups as Record<string, string>;
    if (opening && fence.startsWith(opening) && !info.trim()) {
      spans[spans.length - 1].end = index + line.length;
      opening = "";
    } else if (!opening && !(fence.startsWith("`") && info.includes("`"))) {
      spans.push({ start: index, end: text.length });
      opening = fence;
    }
  }
  return blanked(text, spans);
}

export function withoutCode(text: string): string {
  return withoutFencedCode(text).replace(INLINE_CODE, (code) => " ".repeat(code.length));
}
