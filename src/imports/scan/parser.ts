import type { ParseResult, Span } from "oxc-parser";
import { lineCounter } from "../lines";
import { type Dialect, dialectsOf } from "./dialects";
import { weigh } from "./limits";
import { runParser } from "./oxc";
import type { Fault } from "./trial/protocol";

const SHEBANG_AFTER_MARK = "\ufeff#!";

/** An error at a place in a file. `reason` is its message without the place. */
export function sourceError(code: string, reason: string, text: string, offset: number, filename?: string): Error {
  const line = lineCounter(text)(offset);
  const ErrorType = code === "ERR_SOURCE_SYNTAX" ? SyntaxError : RangeError;
  const error = new ErrorType(`${filename ?? "source"}:${line}: ${reason}`);
  return Object.assign(error, { code, file: filename, line, reason });
}

/** Parses one stretch of a file. The offsets in the result count from its start. */
export function parseSpan(text: string, span: Span, dialects: readonly Dialect[], filename?: string): ParseResult {
  const code = text.slice(span.start, span.end);
  const tooMuch = (reason: string, offset = 0): Error =>
    sourceError("ERR_SOURCE_LIMIT", reason, text, span.start + offset, filename);
  // The parser takes a shebang only as the very first thing. A comment has the same length, so offsets stay correct.
  const source = code.startsWith(SHEBANG_AFTER_MARK) ? code.replace("#!", "//") : code;
  const weight = weigh(source);
  if (weight.excess) throw tooMuch(weight.excess.reason, weight.excess.offset);

  const faults: Fault[] = [];
  for (const dialect of dialects) {
    const outcome = runParser(source, dialect, weight);
    if ("parsed" in outcome) return outcome.parsed;
    if ("excess" in outcome) throw tooMuch(outcome.excess, weight.deepAt);
    faults.push(outcome.fault);
  }
  // The dialect that got furthest is most likely the one that was meant.
  const { message, offset } = faults.reduce((best, other) => (other.offset > best.offset ? other : best));
  throw sourceError("ERR_SOURCE_SYNTAX", message, text, span.start + offset, filename);
}

export function parseSource(code: string, filename?: string): ParseResult {
  return parseSpan(code, { start: 0, end: code.length }, dialectsOf(filename), filename);
}
