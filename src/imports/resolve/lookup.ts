import { childOf, disk } from "../disk/paths";
import { readText } from "../disk/read";
import type { Tree } from "../disk/tree";
import { groupBy, memo } from "../memo";
import { extensionOf, extTypeOf } from "../specifier";
import { Finder, type Found } from "./finder";

/** What a specifier leads to. */
export interface Target extends Found {
  /** What is loaded when the code runs, where that is another file than TypeScript finds. */
  runtime?: Found;
}

/**
 * What a path may name: a `module` by any rule, a folder's `index`, a file by its `exact` name or its stand-in,
 * or a `folder` itself.
 */
export type Mode = "module" | "index" | "exact" | "folder";

export interface LookupOptions {
  /** Also find `.json` without its extension, `a.d.json.ts`, a platform's file, and a name in percent escapes. */
  isWide?: boolean;
  ignoresCase?: boolean;
}

/** TypeScript and the runtime try these in the same order, and before all in which they differ but `.d.ts`. */
const FOUND_ALIKE = /^\.[jt]sx?$/;
const PLATFORM_FILE = /^(?<stem>.+)(?<platform>\.(?:ios|android|native|web|windows|macos))(?<ext>\.[jt]sx?)$/;

export function isSource({ ext }: Found): boolean {
  return extTypeOf(ext) !== "none";
}

/** A found file's path without what the lookup added to it. */
export function stemOf({ file, ext, platform = "" }: Found): string {
  return file.slice(0, file.length - ext.length - platform.length);
}

export function isSameTarget(a: Target | undefined, b: Target | undefined): boolean {
  return a?.file === b?.file && a?.runtime?.file === b?.runtime?.file;
}

function namesEntry(manifest: string): boolean {
  const text = readText(manifest);
  try {
    const { main, types, typings } = JSON.parse(text);
    return Boolean(main || types || typings);
  } catch {
    // There is no telling where the folder leads, so it is left alone.
    return true;
  }
}

/** Finds what paths lead to in a tree, and remembers it. */
export class Lookup {
  readonly tree: Tree;
  readonly isWide: boolean;
  readonly #ignoresCase: boolean;
  readonly #locate: (path: string) => string | undefined;
  readonly #types: Finder;
  readonly #runtime: Finder;
  readonly #inMode = memo((mode: Mode) => memo((path: string) => this.#find(path, mode)));
  readonly #platformNames = memo((folder: string) =>
    groupBy(this.tree.entries(folder).keys(), (name) => PLATFORM_FILE.exec(name)?.groups?.stem),
  );

  constructor(tree: Tree, { isWide = false, ignoresCase = false }: LookupOptions = {}) {
    this.tree = tree;
    this.isWide = isWide;
    this.#ignoresCase = ignoresCase;
    this.#locate = (path) => this.#spellingsOf(path).find((file) => tree.isFile(file));
    const files = { locate: this.#locate, namesEntry: memo((manifest: string) => namesEntry(tree.origin(manifest))) };
    this.#types = new Finder(files, "types");
    this.#runtime = new Finder(files, "runtime");
  }

  /** `path` is absolute. */
  find(path: string, mode: Mode): Target | undefined {
    return this.#inMode(mode)(path);
  }

  /** The files such as `B.ios.js` that React Native takes for the path `B`. */
  platformFiles(stem: string): Found[] {
    const folder = disk.dirname(stem);
    const names = this.#platformNames(folder).get(disk.basename(stem));
    if (!names) return [];
    return names.toSorted().map((name) => {
      const { platform, ext } = PLATFORM_FILE.exec(name)?.groups ?? {};
      return { file: childOf(folder, name), kind: "file", ext, writtenExt: "", platform };
    });
  }

  #spellingsOf(path: string): string[] {
    return this.#ignoresCase ? this.tree.spellingsOf(path) : [path];
  }

  #find(path: string, mode: Mode): Target | undefined {
    if (mode === "folder") {
      const file = this.#spellingsOf(path).find((folder) => this.tree.isFolder(folder));
      return file ? { file, kind: "folder", ext: "", writtenExt: "" } : undefined;
    }
    const found = this.#types[mode](path);
    if (!found) return this.isWide ? this.#widely(path, mode) : undefined;
    if (found.kind === "file" && FOUND_ALIKE.test(found.ext)) return found;
    const runtime = this.#runtime[mode](path);
    return runtime && runtime.file !== found.file ? { ...found, runtime } : found;
  }

  #widely(path: string, mode: "module" | "index" | "exact"): Found | undefined {
    const writtenExt = extensionOf(path);
    const ext = `.d${writtenExt}.ts`;
    const described = writtenExt && this.#locate(path.slice(0, -writtenExt.length) + ext);
    if (described) return { file: described, kind: "file", ext, writtenExt };
    if (mode === "exact") return this.#types.asset(path);
    const [own] = mode === "module" ? this.platformFiles(path) : [];
    const [index] = this.platformFiles(childOf(path, "index"));
    return this.#runtime[mode](path) ?? own ?? (index && { ...index, kind: "index" });
  }
}
