import type { Span } from "oxc-parser";

const BRACKET = /\\[^\r\n]|[[\]]/g;
/** Link definitions, each with its URL and its title on the same line or the next. */
const DEFINITIONS = /^(?:[\s>*+\d.)-]*\[(?:[^[\]\\]|\\.)+\]:[\s>]*\S.*(?:\r?\n[ \t>]*["'(].*)?)*/;

/** Each `](` in a paragraph of Markdown that closes no `[`, and each `]:` after the paragraph's definitions. */
export function strayBracketsIn(text: string, { start: offset, end }: Span): Span[] {
  const paragraph = text.slice(offset, end);
  const textStart = DEFINITIONS.exec(paragraph)?.[0].length ?? 0;
  const spans: Span[] = [];
  let depth = 0;
  for (const { 0: bracket, index } of paragraph.matchAll(BRACKET)) {
    if (bracket === "[") depth++;
    if (!bracket.endsWith("]")) continue;
    const closes = bracket === "]" && depth > 0;
    const after = index + bracket.length;
    if (closes) depth--;
    const isStray = paragraph[after] === ":" ? index > textStart : paragraph[after] === "(" && !closes;
    if (isStray) spans.push({ start: offset + index, end: offset + after });
  }
  return spans;
}
