import { getNodeValue, type Node, type ParseError, parseTree } from "jsonc-parser";
import { fromCwd } from "../disk/paths";
import { EXCLUDE_HINT, failure } from "../errors";
import { lineCounter } from "../scan/lines";

/** A string, a comment, or a kind of space that TypeScript accepts and JSON does not. */
const STRING_COMMENT_OR_SPACE =
  /"(?:[^"\\\n]|\\.)*"|\/\/.*|\/\*[\s\S]*?(?:\*\/|$)|(?<space>[^\S\r\n\t ]|[\u0085\u200b])/g;
const UNUSUAL_SPACE = /[^\S\r\n\t ]|[\u0085\u200b]/;

export type JsonObject = Record<string, unknown>;

export function isObject(value: unknown): value is JsonObject {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function isStringList(value: unknown): value is string[] {
  return Array.isArray(value) && value.every((item) => typeof item === "string");
}

export function brokenConfig(file: string, reason: string, line?: number): Error {
  const place = line ? `${fromCwd(file)}:${line}` : fromCwd(file);
  return failure("ERR_INVALID_CONFIG", `${place}: ${reason}. ${EXCLUDE_HINT}`, { file: fromCwd(file), line });
}

function withPlainSpaces(text: string): string {
  if (!UNUSUAL_SPACE.test(text)) return text;
  return text.replace(STRING_COMMENT_OR_SPACE, (match, space) => (space ? " " : match));
}

/** The syntax tree of a config, which may contain comments and trailing commas. An empty file has none. */
export function parseConfig(file: string, text: string): Node | undefined {
  const errors: ParseError[] = [];
  const root = parseTree(withPlainSpaces(text), errors, { allowTrailingComma: true, allowEmptyContent: true });
  if (errors.length) throw brokenConfig(file, "it is not valid JSON", lineCounter(text)(errors[0].offset));
  if (root && root.type !== "object") throw brokenConfig(file, "it is not a JSON object");
  return root;
}

export function parseJsonObject(file: string, text: string): JsonObject {
  try {
    // Most configs are plain JSON, which the platform parses several times faster.
    const value: unknown = JSON.parse(text);
    if (isObject(value)) return value;
  } catch {
    // The parser below accepts comments, and reports any real error with its line.
  }
  const root = parseConfig(file, text);
  return root ? getNodeValue(root) : {};
}

/** The line on which a string first appears in a JSON text. */
export function lineOfString(text: string, value: string): number {
  return lineCounter(text)(text.indexOf(JSON.stringify(value)));
}
