import { invalidValue } from "../../utils/errors";
import { firstExpansion, isMagicName, MAX_GLOB_LENGTH } from "./syntax";

// In this glob syntax a backslash is a separator, so a character is escaped by putting it in a class, as in `[*]`.

/** The characters that are special here, or in picomatch, fast-glob and tinyglobby, which also interpret quotes. */
const SPECIAL = /[*?[()|{}"'`]/g;
/** Those three read a `+` after a class or a group as a repetition. A leading `!` becomes a group. */
const REPETITION = /(?<=\]|^!)\++/g;
/** A leading `!` would exclude matches in a list, and a class cannot start with `!`, so a group escapes it. */
const ESCAPED_BANG = "@(!)";
const ESCAPES = /\[([*?[\]()+@{}|,"'`])\]|@\((!)\)/g;

function escapeNames(text: string): string {
  const escaped = text.search(SPECIAL) < 0 ? text : text.replace(SPECIAL, "[$&]");
  return escaped.includes("+") ? escaped.replace(REPETITION, (signs) => "[+]".repeat(signs.length)) : escaped;
}

/** Escapes a path with `/` separators. Its first `kept` characters are a root that needs no escaping. */
export function escapePath(path: string, kept: number): string {
  if (path.includes("\\"))
    throw invalidValue("a path without a backslash in a name, because a glob cannot escape it", path);
  // Braces are expanded before classes are read, so a class cannot escape them.
  if (firstExpansion(path) >= 0)
    throw invalidValue("a path without braces such as {a,b}, because a glob cannot escape them", path);
  const escaped = path.slice(0, kept) + escapeNames(path.slice(kept));
  const pattern = escaped[0] === "!" ? ESCAPED_BANG + escaped.slice(1) : escaped;
  if (pattern.length > MAX_GLOB_LENGTH)
    throw invalidValue(`a path whose glob has at most ${MAX_GLOB_LENGTH} characters`, `${path.slice(0, 100)}...`);
  return pattern;
}

/** Returns the only name that a segment of a pattern matches, or `undefined` if it can match several. */
export function literalName(name: string): string | undefined {
  if (!isMagicName(name)) return name;
  // If an escape is inside an open class or group, it is not an escape. The placeholder detects that by closing them.
  return isMagicName(name.replace(ESCAPES, "_])")) ? undefined : name.replace(ESCAPES, "$1$2");
}
