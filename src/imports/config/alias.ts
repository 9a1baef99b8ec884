import { disk } from "../disk/paths";

/** Text with at most one `*`. With none, there is no `tail`. */
export interface Pattern {
  head: string;
  tail?: string;
}

export interface Alias {
  key: Pattern;
  /** Absolute, in the order in which they are tried. */
  targets: readonly Pattern[];
  origin: "option" | "paths" | "baseUrl" | "imports";
  /** A key of package.json's `imports` may also stand for a package. */
  mayBePackage?: boolean;
}

const FOLDER_SIGN = /\/\*?$/;

export function patternOf(text: string): Pattern {
  const star = text.indexOf("*");
  return star < 0 ? { head: text } : { head: text.slice(0, star), tail: text.slice(star + 1) };
}

/** A target as a config writes it. The folder that it is read from may have a `*` in its own name. */
export function targetIn(folder: string, text: string): Pattern {
  const { head, tail } = patternOf(text);
  // The filler keeps a final slash, and makes a name of `.*`.
  return tail === undefined
    ? { head: disk.resolve(folder, head) }
    : { head: disk.resolve(folder, `${head}_`).slice(0, -1), tail };
}

/** What the `*` stands for in a text that matches. */
export function match({ head, tail }: Pattern, text: string): string | undefined {
  if (tail === undefined) return text === head ? "" : undefined;
  const matches = text.length >= head.length + tail.length && text.startsWith(head) && text.endsWith(tail);
  return matches ? text.slice(head.length, text.length - tail.length) : undefined;
}

export function fill({ head, tail }: Pattern, star: string): string {
  return tail === undefined ? head : head + star + tail;
}

function rank({ key, origin }: Alias): number {
  if (key.tail === undefined) return Infinity;
  // Between equal heads, TypeScript takes the first and Node the one with the longer tail.
  return key.head.length + (origin === "imports" ? 1 - 1 / (key.tail.length + 1) : 0);
}

/** The one alias of a table that counts: the exact key, or else the one with the most text before its `*`. */
export function bestAlias(table: readonly Alias[], specifier: string): Alias | undefined {
  let best: Alias | undefined;
  for (const alias of table) {
    if (match(alias.key, specifier) !== undefined && (!best || rank(alias) > rank(best))) best = alias;
  }
  return best;
}

/** The alias by which `prefix` stands for what is in a folder. */
export function folderAlias(prefix: string, folder: string, origin: Alias["origin"]): Alias {
  return { key: { head: prefix, tail: "" }, targets: [targetIn(folder, "*")], origin };
}

/** The option `aliases`. A side without `*` is a folder, which stands for itself and for what is below it. */
export function aliasesOfOption(table: Readonly<Record<string, string | readonly string[]>>): Alias[] {
  return Object.entries(table).flatMap(([key, value]): Alias[] => {
    const paths = [value].flat();
    const below = paths.map((path) => targetIn(".", path.includes("*") ? path : `${path}/*`));
    if (key.includes("*")) return [{ key: patternOf(key), targets: below, origin: "option" }];
    const name = key.replace(FOLDER_SIGN, "");
    const own = paths.map((path) => targetIn(".", path.replace(FOLDER_SIGN, "")));
    return [
      { key: { head: name }, targets: own, origin: "option" },
      { key: { head: `${name}/`, tail: "" }, targets: below, origin: "option" },
    ];
  });
}
