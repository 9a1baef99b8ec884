import { invalidValue } from "../../utils/errors";
import { firstExpansion, isMagicName, MAX_GLOB_LENGTH } from "./syntax";

// The dialect reads a backslash as a separator, so a character is escaped by a class that holds it alone.

/** What has a meaning here, or in picomatch, fast-glob and tinyglobby. Those also read quotes. */
const SPECIAL = /[*?[()|{}"'`]/g;
/** Those three take a `+` after a class or a group for a repetition. A leading `!` becomes a group. */
const REPETITION = /(?<=\]|^!)\++/g;
/** A class cannot start with `!`, which at the start of a pattern would exclude in a list. */
const ESCAPED_BANG = "@(!)";
const ESCAPES = /\[([*?[\]()+@{}|,"'`])\]|@\((!)\)/g;

function escapeNames(text: string): string {
  const escaped = text.search(SPECIAL) < 0 ? text : text.replace(SPECIAL, "[$&]");
  return escaped.includes("+") ? escaped.replace(REPETITION, (signs) => "[+]".repeat(signs.length)) : escaped;
}

/** The pattern for a path that is spelled with `/`. Its first `kept` characters are a root that needs no escape. */
export function escapePath(path: string, kept: number): string {
  if (path.includes("\\")) throw invalidValue("a path with no backslash in a name, which a glob cannot spell", path);
  // Braces are expanded before classes are read, so nothing can hide them.
  if (firstExpansion(path) >= 0)
    throw invalidValue("a path without braces that expand, which a glob cannot spell", path);
  const escaped = path.slice(0, kept) + escapeNames(path.slice(kept));
  const pattern = escaped[0] === "!" ? ESCAPED_BANG + escaped.slice(1) : escaped;
  if (pattern.length > MAX_GLOB_LENGTH)
    throw invalidValue(`a path whose glob has at most ${MAX_GLOB_LENGTH} characters`, `${path.slice(0, 100)}…`);
  return pattern;
}

/** The one name that a name of a pattern matches, or `undefined` if it can match others. */
export function literalName(name: string): string | undefined {
  if (!isMagicName(name)) return name;
  // The stand-in closes a class or a group that was open around the escape, which is then none.
  return isMagicName(name.replace(ESCAPES, "_])")) ? undefined : name.replace(ESCAPES, "$1$2");
}
