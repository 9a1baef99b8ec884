import MagicString from "magic-string";
import type { Literal } from "./statements";

/** What to write in place of a literal. Its quote stays unless another is given. */
export interface Edit {
  literal: Literal;
  specifier: string;
  quote?: string;
}

function unicodeEscape(character: string): string {
  return character.replace(/./gs, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

function toLiteral(value: string, quote: string, canEncode?: (character: string) => boolean): string {
  const body = value.replace(/[^ -~]|["'`\\]|\$(?=\{)/gu, (character) => {
    if (character === quote || character === "\\" || (character === "$" && quote === "`")) return `\\${character}`;
    const mustEscape = /[\p{Cc}\p{Cs}\u2028\u2029]/u.test(character) || canEncode?.(character) === false;
    return mustEscape ? unicodeEscape(character) : character;
  });
  return quote + body + quote;
}

/**
 * The one place that edits source: it replaces these literals and nothing else. A character for which
 * `canEncode` is false, because the file's encoding lacks it, is written as an escape.
 */
export function applyEdits(
  code: string,
  edits: readonly Edit[],
  canEncode?: (character: string) => boolean,
): MagicString {
  const edited = new MagicString(code);
  for (const { literal, specifier, quote = code[literal.start] } of edits) {
    edited.update(literal.start, literal.end, toLiteral(specifier, quote, canEncode));
  }
  return edited;
}
