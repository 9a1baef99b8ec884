import { disk } from "../disk/paths";

/** Text that is split at its first `*`. With none, there is no `tail`. Any `*` in the tail means the same text. */
export interface Pattern {
  head: string;
  tail?: string;
}

/** What a key of `imports` or `exports` refers to under one combination of conditions. */
interface Branch {
  condition: string;
  /** Empty where the target is a package or `null`. */
  targets: readonly Pattern[];
  written: string | null;
}

export interface Alias {
  key: Pattern;
  /** Absolute, in the order in which they are tried. */
  targets: readonly Pattern[];
  /** `package` is a deep import into a package that has no `exports`. */
  origin: "option" | "paths" | "baseUrl" | "deno" | "imports" | "exports" | "package";
  /** A key of package.json's `imports`, or of an import map, may refer to a package. */
  mayBePackage?: boolean;
  /** Set where the target depends on conditions. `isComplete` is false if some environment matches none. */
  conditions?: { branches: readonly Branch[]; isComplete: boolean };
  /** For `paths`, the config that defines the alias and its first target as written there. */
  definition?: { file: string; written: string };
}

export type AliasOption = Readonly<Record<string, string | readonly string[]>>;

const FOLDER_SIGN = /\/\*?$/;

export function patternOf(text: string): Pattern {
  const star = text.indexOf("*");
  return star < 0 ? { head: text } : { head: text.slice(0, star), tail: text.slice(star + 1) };
}

/** A target as a config writes it. The folder that it is read from may have a `*` in its own name. */
export function targetIn(folder: string, text: string | Pattern): Pattern {
  const { head, tail } = typeof text === "string" ? patternOf(text) : text;
  // The filler keeps a final slash, and makes a name of `.*`.
  return tail === undefined
    ? { head: disk.resolve(folder, head) }
    : { head: disk.resolve(folder, `${head}_`).slice(0, -1), tail };
}

/** The part of a text that matches the `*`, or `undefined` if the text does not match. */
export function match({ head, tail }: Pattern, text: string): string | undefined {
  if (tail === undefined) return text === head ? "" : undefined;
  if (!text.startsWith(head)) return undefined;
  const repeats = tail.includes("*") ? tail.split("*").length - 1 : 0;
  const length = (text.length - head.length - tail.length + repeats) / (repeats + 1);
  const star = text.slice(head.length, head.length + length);
  return fill({ head, tail }, star) === text ? star : undefined;
}

export function fill({ head, tail }: Pattern, star: string): string {
  return tail === undefined ? head : head + star + (tail.includes("*") ? tail.split("*").join(star) : tail);
}

/** Whether Node itself resolves the alias. It then adds no extension and looks for no index file. */
export function isNodeAlias(alias: Alias | undefined): boolean {
  return alias?.origin === "imports" || alias?.origin === "exports";
}

/** The alias that maps `prefix` to the contents of a folder. */
export function folderAlias(prefix: string, folder: string, origin: Alias["origin"]): Alias {
  return { key: { head: prefix, tail: "" }, targets: [targetIn(folder, "*")], origin };
}

/** The option `aliases`. A side without `*` matches itself and every path below it. */
export function aliasesOfOption(table: AliasOption, folder = "."): Alias[] {
  return Object.entries(table).flatMap(([key, value]): Alias[] => {
    const paths = [value].flat();
    const below = paths.map((path) => targetIn(folder, path.includes("*") ? path : `${path}/*`));
    if (key.includes("*")) return [{ key: patternOf(key), targets: below, origin: "option" }];
    const name = key.replace(FOLDER_SIGN, "");
    const own = paths.map((path) => targetIn(folder, path.replace(FOLDER_SIGN, "")));
    return [
      { key: { head: name }, targets: own, origin: "option" },
      { key: { head: `${name}/`, tail: "" }, targets: below, origin: "option" },
    ];
  });
}
