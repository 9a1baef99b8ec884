import { type Dirent, readdirSync, statSync } from "node:fs";
import { unlessCode, unlessMissing } from "../errors";
import { groupBy, memo } from "../memo";
import { childOf, disk, parentOf, upFrom } from "./paths";
import { readText } from "./read";

export type Entry = Pick<Dirent, "isFile" | "isDirectory" | "isSymbolicLink">;
export type Listing = ReadonlyMap<string, Entry>;

const BYTE_ORDER_MARK = /^\ufeff/;
const NO_ENTRIES: Listing = new Map();
/** No system has a longer path, and the search for another letter case recurses on each name. */
const MAX_PATH = 4096;

/** Two names with the same result are one name on the disks of macOS and Windows. */
export function caselessName(name: string): string {
  return name.normalize("NFC").toLowerCase();
}

/**
 * The disk, by absolute paths. A name must match in letter case on every system. Each folder is listed once,
 * so one of these is made for each run.
 */
export class Tree {
  /** The folders that the user named, and those above them, count as they were typed. */
  readonly #given: Set<string>;
  readonly entries: (folder: string) => Listing = memo((folder) => this.list(folder));
  readonly #byFoldedName = memo((folder: string) => groupBy(this.entries(folder).keys(), caselessName));
  readonly #folderSpellings = memo((folder: string) => this.spellingsOf(folder));

  /** Text to read in place of what a file on the disk contains. */
  readonly #texts: ReadonlyMap<string, string>;

  constructor(given: readonly string[], texts: ReadonlyMap<string, string> = new Map()) {
    this.#texts = texts;
    this.#given = new Set(given.flatMap(upFrom));
  }

  /** Where to read a path on the disk as it is now. */
  origin(path: string): string {
    return path;
  }

  /** Where a path on the disk is in this tree. */
  destination(path: string): string {
    return path;
  }

  /** The text that a file has in this tree, if that is not what the disk contains. */
  replacementOf(path: string): string | undefined {
    return this.#texts.get(this.origin(path));
  }

  readText(path: string): string {
    return (this.replacementOf(path) ?? readText(this.origin(path))).replace(BYTE_ORDER_MARK, "");
  }

  protected list(folder: string): Listing {
    const entries = unlessMissing("read the folder", folder, () => readdirSync(folder, { withFileTypes: true }));
    return entries && this.#isSpelledRight(folder) ? new Map(entries.map((entry) => [entry.name, entry])) : NO_ENTRIES;
  }

  #isSpelledRight(folder: string): boolean {
    // A folder may be open to us while the one above it is not.
    const isListed = (): boolean => unlessCode(["EACCES", "EPERM"], () => this.entry(folder) !== undefined) ?? true;
    return this.#given.has(folder) || !parentOf(folder) || isListed();
  }

  entry(path: string): Entry | undefined {
    return this.entries(disk.dirname(path)).get(path.slice(path.lastIndexOf("/") + 1));
  }

  #followed(path: string): Entry | undefined {
    const entry = this.entry(path);
    return entry?.isSymbolicLink() ? unlessMissing("read", path, () => statSync(this.origin(path))) : entry;
  }

  isFile(path: string): boolean {
    return this.#followed(path)?.isFile() ?? false;
  }

  isFolder(path: string): boolean {
    return this.#given.has(path) || (this.#followed(path)?.isDirectory() ?? false);
  }

  /** The same as `isFolder`, but it goes down from the top, and so lists no folder that does not exist. */
  readonly hasFolder: (path: string) => boolean = memo((path) => {
    const parent = parentOf(path);
    return !parent || this.#given.has(path) || (this.hasFolder(parent) && this.isFolder(path));
  });

  /** Everything that a disk which ignores letter case could take this path for. */
  spellingsOf(path: string): string[] {
    const parent = parentOf(path);
    if (!parent || this.#given.has(path)) return [path];
    if (path.length > MAX_PATH) return [];
    const folded = caselessName(disk.basename(path));
    const namesIn = (folder: string): string[] => this.#byFoldedName(folder).get(folded) ?? [];
    return this.#folderSpellings(parent).flatMap((folder) => namesIn(folder).map((name) => childOf(folder, name)));
  }
}
