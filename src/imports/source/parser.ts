import type { OxcError, ParseResult, Span } from "oxc-parser";
import { type Dialect, dialectsOf } from "./dialects";
import { weigh } from "./limits";
import { lineCounter } from "./lines";
import { runParser } from "./oxc";

const SHEBANG_AFTER_MARK = "\ufeff#!";
const STRAY_RETURN = /'return' statement/;

/** An error at a place in a file. `reason` is its message without the place. */
export function sourceError(code: string, reason: string, text: string, offset: number, filename?: string): Error {
  const line = lineCounter(text)(offset);
  const ErrorType = code === "ERR_SOURCE_SYNTAX" ? SyntaxError : RangeError;
  const error = new ErrorType(`${filename ?? "source"}:${line}: ${reason}`);
  return Object.assign(error, { code, file: filename, line, reason });
}

function offsetOf(error: OxcError): number {
  return error.labels[0]?.start ?? 0;
}

/** Parses one stretch of a file. The offsets in the result count from its start. */
export function parseSpan(text: string, span: Span, dialects: readonly Dialect[], filename?: string): ParseResult {
  const code = text.slice(span.start, span.end);
  const tooMuch = (reason: string, offset = 0): Error =>
    sourceError("ERR_SOURCE_LIMIT", reason, text, span.start + offset, filename);
  // The parser takes a shebang only as the very first thing. A comment is as long, so offsets hold.
  const source = code.startsWith(SHEBANG_AFTER_MARK) ? code.replace("#!", "//") : code;
  const { tokens, deepAt, excess } = weigh(source);
  if (excess) throw tooMuch(excess.reason, excess.offset);

  const failures: OxcError[] = [];
  for (const { mayReturn, ...dialect } of dialects) {
    const result = runParser(source, dialect, { tokens, mayBeDeep: deepAt !== undefined });
    if (typeof result === "string") throw tooMuch(result, deepAt);
    const error = result.errors.find(
      ({ severity, message }) => severity === "Error" && !(mayReturn && STRAY_RETURN.test(message)),
    );
    if (!error) return result;
    failures.push(error);
  }
  // The dialect that got furthest is most likely the one that was meant.
  const error = failures.reduce((best, other) => (offsetOf(other) > offsetOf(best) ? other : best));
  throw sourceError("ERR_SOURCE_SYNTAX", error.message, text, span.start + offsetOf(error), filename);
}

export function parseSource(code: string, filename?: string): ParseResult {
  return parseSpan(code, { start: 0, end: code.length }, dialectsOf(filename), filename);
}
