import MagicString from "magic-string";
import { parseProgram } from "./parser";
import { findStatements, type Statement } from "./statements";

/** What to write in place of a specifier. The quote stays unless another is given. */
export interface Replacement {
  specifier: string;
  quote?: string;
}

export type Replacer = (statement: Required<Statement>) => Replacement | undefined;

export interface EditOptions {
  filename?: string;
  /** Whether the file's encoding has a character. One that it lacks is written as an escape. */
  canEncode?: (character: string) => boolean;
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

/** The one place that edits source: it replaces the literals that `replace` answers for, and nothing else. */
export function editSpecifiers(code: string, replace: Replacer, { filename, canEncode }: EditOptions): MagicString {
  const edited = new MagicString(code);
  for (const { node, source } of findStatements(parseProgram(code, filename), code)) {
    const replacement = source && replace({ node, source });
    if (!source || !replacement) continue;
    const literal = toLiteral(replacement.specifier, replacement.quote ?? code[source.start], canEncode);
    edited.update(source.start, source.end, literal);
  }
  return edited;
}
