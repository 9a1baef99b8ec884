import { withoutFencedCode } from "./markdown";
import { computed, type Reference } from "./reference";
import { inEmbeddedScript } from "./script";
import { Tokens } from "./tokens";

const STATEMENT_LINE = /(?<=^\ufeff?)(?:import|export)[ {*"'].*/gm;
const BLANK_LINE = /[ \t\r]*(\n|$)/y;
/** A line of prose may start with "import" too, but it rarely has a quoted path. */
const HAS_SPECIFIER = /^import\s*["'{*]|\bfrom\s*["']/;
const MAX_BLOCK = 50_000;

/** The length of a block of code: up to the first blank line outside brackets. */
function lengthOfBlock(code: string): number {
  const token = new Tokens(code);
  while (token.next()) {
    BLANK_LINE.lastIndex = token.end;
    if (token.kind === "line" && !token.brackets.length && BLANK_LINE.test(code)) return token.start;
  }
  return code.length;
}

/** The references in the `import` and `export` blocks of MDX. */
export function inMdx(text: string, filename: string): Reference[] {
  const found: Reference[][] = [];
  let readUpTo = 0;
  let failedUpTo = 0;
  for (const { 0: line, index: start } of withoutFencedCode(text).matchAll(STATEMENT_LINE)) {
    if (start < readUpTo) continue;
    const lineSpan = { start, end: start + line.length };
    // If a block does not parse, each of its statements is tried as a single line.
    const end = start < failedUpTo ? undefined : start + lengthOfBlock(text.slice(start, start + MAX_BLOCK));
    const inBlock = end === undefined ? undefined : inEmbeddedScript(text, { start, end }, filename);
    if (inBlock) readUpTo = end ?? 0;
    else failedUpTo = end ?? failedUpTo;
    const unread = HAS_SPECIFIER.test(line) ? [computed(lineSpan, text)] : [];
    found.push(inBlock ?? inEmbeddedScript(text, lineSpan, filename) ?? unread);
  }
  return found.flat();
}
