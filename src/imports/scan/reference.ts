import type { Literal } from "./statements";

/**
 * How a path is read:
 * - `module`: as an import.
 * - `ambient`: as an import, but it declares a module, which then needs no file and cannot be relative.
 * - `optional`: as an import, but it needs no file.
 * - `file`: a file's own name, from the folder of the file that holds it.
 * - `url`: a file or a folder, as a URL reference.
 * - `mention`: text in markup that looks like a path. It is never changed.
 * - `computed`: not at all. The value is the code that gives it.
 */
export type Form = "module" | "ambient" | "optional" | "file" | "url" | "mention" | "computed";

/** A place in source that names another file. */
export interface Reference extends Literal {
  form: Form;
  /** Set where `value` is only the fixed leading folder of a longer text. */
  pattern?: {
    kind: "template" | "glob";
    /** The text of the span around the folder. A template's span ends at its first `${`. */
    before: string;
    after: string;
  };
  /** In an attribute or a directive, a backslash escapes nothing. */
  isVerbatim?: boolean;
}

const MAX_SHOWN = 80;
const BLANKS = /\s+/g;

/** A stretch of code whose value only running it would tell. */
export function computed({ start, end }: { start: number; end: number }, code: string): Reference {
  const shown = code.slice(start, Math.min(end, start + MAX_SHOWN)).replace(BLANKS, " ");
  return { start, end, form: "computed", value: end - start > MAX_SHOWN ? `${shown}…` : shown };
}

/** The specifier as a report shows it, with `value` in place of its own. */
export function shownAs({ pattern }: Reference, value: string): string {
  return pattern ? pattern.before + value + pattern.after : value;
}
