import type { Span } from "oxc-parser";

/** A specifier, and the span of the literal that spells it, quotes included. */
export interface Literal extends Span {
  value: string;
}

export type StyleLanguage = "css" | "less" | "sass";

/**
 * How a path is read:
 * - `module`: as an import.
 * - `ambient`: as an import, but it declares a module, which then needs no file and cannot be relative.
 * - `optional`: as an import, but it is not a problem if there is no file.
 * - `file`: a file's own name, from the folder of the file that contains it.
 * - `url`: a file or a folder, as a URL reference.
 * - `asset`: a file that a stylesheet, a page or a decorator refers to. Only a move reads it.
 * - `markup`: text in a component's markup that looks like a path. Only `fix` reads it, to warn about aliases.
 * - `mention`: any other text that looks like a path. A move reports it if it becomes stale.
 * - `name`: any other text that contains the old name of something that moves.
 * - `location`: code that reads the location of its own file, such as `__dirname`.
 * - `computed`: not at all. The value is the code that computes it.
 */
export type Form =
  | "module"
  | "ambient"
  | "optional"
  | "file"
  | "url"
  | "asset"
  | "markup"
  | "mention"
  | "name"
  | "location"
  | "computed";

/** A place in a file that refers to another file. */
export interface Reference extends Literal {
  form: Form;
  /** Set where `value` is only the fixed leading folder of a longer text. */
  pattern?: {
    kind: "template" | "glob";
    /** The text of the span around the folder. A template's span ends at its first `${`. */
    before: string;
    after: string;
  };
  /** The webpack loaders before the path, with their `!`. */
  loaders?: string;
  /** In an attribute or a directive, a backslash escapes nothing. */
  isVerbatim?: boolean;
  isInComment?: boolean;
  /** Whether the running program resolves it, as in `require.resolve`. */
  isLookup?: boolean;
  /** Whether it is the URL of a worker, which bundlers resolve as a module. */
  isWorker?: boolean;
  /** Set for the import of a stylesheet, whose language may let it omit parts of the name. */
  stylesheet?: StyleLanguage;
  /** Set outside JavaScript, where the span has no quotes: returns the text to write for a path. */
  encode?: (path: string, canEncode?: (character: string) => boolean) => string;
  /** Whether a `name` stands between blanks, where it counts only if it resolves. */
  isWord?: boolean;
  /** The code to show in a report, where `value` is put together from several arguments. */
  shown?: string;
}

/** How a specifier is read where it is written. */
export type Usage = Pick<Reference, "form" | "pattern" | "stylesheet" | "isWorker">;

const MAX_SHOWN = 80;
const BLANKS = /\s+/g;

/** A piece of code whose value is known only at run time. */
export function computed({ start, end }: { start: number; end: number }, code: string): Reference {
  const shown = code.slice(start, Math.min(end, start + MAX_SHOWN)).replace(BLANKS, " ");
  return { start, end, form: "computed", value: end - start > MAX_SHOWN ? `${shown}…` : shown };
}

/** The specifier as a report shows it, with `value` in place of its own. */
export function shownAs({ pattern, loaders = "", shown }: Reference, value: string): string {
  return shown ?? (pattern ? pattern.before + value + pattern.after : loaders + value);
}

/** Whether `check` and `fix` ignore a reference. */
export function isForMovesOnly({ form }: Reference): boolean {
  return form === "url" || form === "asset" || form === "mention" || form === "location";
}

/** A reference that was found in a part of a file, with its offsets in the whole file. */
export function shifted(reference: Reference, offset: number): Reference {
  return { ...reference, start: reference.start + offset, end: reference.end + offset };
}
