import type { Span } from "oxc-parser";

// The block structure of CommonMark, as far as it decides what is code.

/** Whole lines of one kind. Links are found only in `text`. */
export interface Block extends Span {
  kind: "code" | "html" | "text";
}

/** A block that the next line may continue. Without `closer`, it is a paragraph. */
interface OpenBlock extends Block {
  /** Matches the last line of a fence or of HTML. */
  closer?: RegExp;
}

/** A block quote, or a list item with the indentation of its content. */
type Container = "quote" | { indent: number; isEmpty: boolean };

const LINE = /[^\r\n]*(?:\r\n?|\n|$)/g;
const LIST_MARKER = /^(?:[-+*]|(?<number>\d{1,9})[.)])(?= |$)/;
const FENCE = /^(`{3,}(?!.*`)|~{3,})/s;
const HEADING = /^#{1,6}( |$)/;
const RULE = /^([-*_]) *(\1 *){2,}$/;
const UNDERLINE = /^(=+|-+) *$/;
const BLANK = /^ *$/;
const BLOCK_TAGS =
  "address|article|aside|base|blockquote|body|caption|center|col|colgroup|dd|details|dialog|div|dl|dt|fieldset|figcaption|figure|footer|form|h[1-6]|head|header|hr|html|iframe|legend|li|link|main|menu|nav|ol|option|p|section|summary|table|tbody|td|tfoot|th|thead|title|tr|ul";
/** How HTML may start, and how it then ends. */
const HTML_BLOCKS: [RegExp, RegExp][] = [
  [/^<(pre|script|style|textarea)([ >]|$)/i, /<\/(pre|script|style|textarea)>/i],
  [/^<!--/, /-->/],
  [new RegExp(`^</?(${BLOCK_TAGS})([ >]|/>|$)`, "i"), BLANK],
];
const LONE_TAG = /^<\/?[a-z][a-z\d-]*( [^<>]*)?\/?> *$/i;
const TAB_SIZE = 4;
const CODE_INDENT = 4;
/** Each line is compared with every open container. */
const MAX_DEPTH = 100;

/** The text with spaces in place of these spans, which are in order. Offsets stay the same. */
export function blanked(text: string, spans: readonly Span[]): string {
  let result = "";
  for (const { start, end } of spans) result += text.slice(result.length, start) + " ".repeat(end - start);
  return result + text.slice(result.length);
}

/** A line with spaces in place of tabs, and without its end or a byte-order mark. */
function plainLine(line: string): string {
  let added = 0;
  return line.replace(/[\r\n\ufeff]/g, "").replace(/\t/g, (_, at) => {
    const width = TAB_SIZE - ((at + added) % TAB_SIZE);
    added += width - 1;
    return " ".repeat(width);
  });
}

function indentOf(line: string): number {
  return line.search(/[^ ]|$/);
}

/** The rest of a line that continues a container. */
function inside(container: Container, line: string, codeIndent: number): string | undefined {
  const indent = indentOf(line);
  if (container === "quote") {
    return indent < codeIndent && line[indent] === ">" ? line.slice(indent + 1).replace(/^ /, "") : undefined;
  }
  if (indent === line.length) return container.isEmpty ? undefined : "";
  container.isEmpty = false;
  return indent >= container.indent ? line.slice(container.indent) : undefined;
}

/** The container that a line opens, and the rest of the line. */
function opened(line: string, codeIndent: number, interrupts: boolean): [Container, string] | undefined {
  const quoted = inside("quote", line, codeIndent);
  if (quoted !== undefined) return ["quote", quoted];
  const indent = indentOf(line);
  const marker = indent < codeIndent && !RULE.test(line.slice(indent)) && LIST_MARKER.exec(line.slice(indent));
  if (!marker) return undefined;
  const end = indent + marker[0].length;
  const gap = indentOf(line.slice(end));
  const isEmpty = end + gap === line.length;
  if (interrupts && (isEmpty || Number(marker.groups?.number ?? 1) !== 1)) return undefined;
  const width = end + (isEmpty || gap > codeIndent ? 1 : gap);
  return [{ indent: width, isEmpty }, line.slice(width)];
}

function htmlCloser(content: string, isInParagraph: boolean): RegExp | undefined {
  const closer = HTML_BLOCKS.find(([opener]) => opener.test(content))?.[1];
  return closer ?? (!isInParagraph && LONE_TAG.test(content) ? BLANK : undefined);
}

/** The blocks of a document, in order. MDX has neither indented code nor blocks of HTML. */
export function blocksOf(text: string, isMdx: boolean): Block[] {
  const codeIndent = isMdx ? Infinity : CODE_INDENT;
  const blocks: OpenBlock[] = [];
  const containers: Container[] = [];
  let open: OpenBlock | undefined;
  for (const { 0: whole, index: start } of text.matchAll(LINE)) {
    const end = start + whole.length;
    let line = plainLine(whole);
    let depth = 0;
    for (const container of containers) {
      const rest = inside(container, line, codeIndent);
      if (rest === undefined) break;
      [line, depth] = [rest, depth + 1];
    }
    if (open?.closer && depth === containers.length) {
      open.end = end;
      if (open.closer.test(line)) open = undefined;
      continue;
    }
    let paragraph = open?.closer ? undefined : open;
    const interrupts = (): boolean => paragraph !== undefined && depth === containers.length;
    for (let next = opened(line, codeIndent, interrupts()); next && depth < MAX_DEPTH; ) {
      containers.splice(depth++, Infinity, next[0]);
      [line, paragraph, next] = [next[1], undefined, opened(next[1], codeIndent, false)];
    }

    const content = line.slice(indentOf(line));
    const isIndented = indentOf(line) >= codeIndent;
    const fence = isIndented ? undefined : FENCE.exec(content)?.[0];
    const html = isIndented || isMdx ? undefined : htmlCloser(content, paragraph !== undefined);
    const standsAlone =
      !isIndented && (HEADING.test(content) || RULE.test(content) || (interrupts() && UNDERLINE.test(content)));
    // A paragraph goes on even in a line that lacks the marks of its containers.
    if (paragraph && content && !fence && !html && !standsAlone) {
      paragraph.end = end;
      continue;
    }
    containers.length = depth;
    const closer = fence ? new RegExp(`^ ${isMdx ? "*" : "{0,3}"}${fence[0]}{${fence.length},} *$`) : html;
    const block: OpenBlock = { start, end, kind: fence || isIndented ? "code" : html ? "html" : "text", closer };
    if (content) blocks.push(block);
    open = content && !isIndented && !standsAlone && !html?.test(content) ? block : undefined;
  }
  return blocks;
}
