import { fromCwd } from "../disk/paths";
import { readText } from "../disk/read";
import { failure } from "../errors";
import { lineCounter } from "../scan/lines";

const STRING = String.raw`"(?:[^"\\\n]|\\.)*"`;
const STRING_OR_COMMENT = new RegExp(String.raw`${STRING}|//.*|/\*[^]*?\*/`, "g");
const STRING_OR_LAST_COMMA = new RegExp(String.raw`${STRING}|,(?=\s*[\]}])`, "g");
const NOT_A_LINE_END = /[^\r\n]/g;
const POSITION = /at position (?<offset>\d+)/;

export type JsonObject = Record<string, unknown>;

export function isObject(value: unknown): value is JsonObject {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function brokenConfig(file: string, reason: string, line?: number): Error {
  const place = line ? `${fromCwd(file)}:${line}` : fromCwd(file);
  return failure("ERR_INVALID_CONFIG", `${place}: ${reason}`, { file: fromCwd(file), line });
}

function blankUnlessString(match: string): string {
  return match.startsWith('"') ? match : match.replace(NOT_A_LINE_END, " ");
}

/** Reads JSON with the comments and last commas that a tsconfig may have. Any other fault is an error. */
export function readJsonObject(file: string): JsonObject {
  const text = readText(file);
  const json = text.replace(STRING_OR_COMMENT, blankUnlessString).replace(STRING_OR_LAST_COMMA, blankUnlessString);
  let value: unknown;
  try {
    value = json.trim() ? JSON.parse(json) : {};
  } catch (error) {
    const position = POSITION.exec((error as Error).message)?.groups?.offset;
    throw brokenConfig(file, "it is not valid JSON", position ? lineCounter(text)(Number(position)) : undefined);
  }
  if (!isObject(value)) throw brokenConfig(file, "it is not a JSON object");
  return value;
}

/** The line on which a string first stands in a JSON file. */
export function lineOfString(file: string, value: string): number {
  const text = readText(file);
  return lineCounter(text)(text.indexOf(JSON.stringify(value)));
}
