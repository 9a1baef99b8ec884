import type { Alias } from "../config/alias";
import { Configs } from "../config/configs";
import { readJsonObject } from "../config/json";
import { type Manifest, readManifest } from "../config/manifest";
import { readTsconfig, type Tsconfig } from "../config/tsconfig";
import { disk, isWithin, parentOf, upFrom } from "../disk/paths";
import { type Entry, type Listing, Tree } from "../disk/tree";
import { groupBy } from "../memo";
import type { Project } from "../open/project";
import { type View, viewOf } from "../resolve/view";
import type { Move, Moves } from "./moves";

const NEW_FOLDER: Entry = { isFile: () => false, isDirectory: () => true, isSymbolicLink: () => false };

/** The disk as it will be after the moves. */
class FutureTree extends Tree {
  readonly #now: Tree;
  readonly #moves: Moves;
  readonly #leaving: Map<string, Move[]>;
  /** For each folder, the paths in it that are a destination or lie above one. */
  readonly #arriving: Map<string, string[]>;

  constructor(now: Tree, moves: Moves, root: string) {
    super([root]);
    this.#now = now;
    this.#moves = moves;
    this.#leaving = groupBy(moves.list, ({ from }) => disk.dirname(from));
    this.#arriving = groupBy(new Set(moves.list.flatMap(({ to }) => upFrom(to))), parentOf);
  }

  override origin(path: string): string {
    return this.#moves.back(path);
  }

  protected override list(folder: string): Listing {
    if (this.#moves.isMoved(folder)) return new Map();
    const entries = new Map(this.#now.entries(this.origin(folder)));
    for (const { from } of this.#leaving.get(folder) ?? []) entries.delete(disk.basename(from));
    for (const path of this.#arriving.get(folder) ?? []) {
      entries.set(disk.basename(path), this.#now.entry(this.origin(path)) ?? NEW_FOLDER);
    }
    return entries;
  }
}

/** The configs after the moves. One in a folder that moves takes along its paths to what is in that folder. */
class FutureConfigs extends Configs {
  readonly #moves: Moves;

  constructor(tree: Tree, named: string | undefined, moves: Moves) {
    super(tree, named && moves.forward(named), () => {});
    this.#moves = moves;
  }

  /** Where the paths of the config at a future place will lead. */
  #carrier(file: string): (path: string) => string {
    const move = this.#moves.list.find(({ to }) => to !== file && isWithin(to, file));
    return (path) => (move && isWithin(move.from, path) ? move.to + path.slice(move.from.length) : path);
  }

  #carried(aliases: readonly Alias[], file: string): Alias[] {
    const carry = this.#carrier(file);
    return aliases.map((alias) => ({
      ...alias,
      targets: alias.targets.map(({ head, tail }) => ({ head: carry(head), tail })),
    }));
  }

  protected override tsconfigAt(file: string): Tsconfig {
    const now = readTsconfig(this.#moves.back(file), { tree: new Tree([]), json: readJsonObject, onMissing: () => {} });
    if (now.file === file) return now;
    const carry = this.#carrier(file);
    return {
      ...now,
      file,
      folder: disk.dirname(file),
      aliases: this.#carried(now.aliases, file),
      rootDirs: now.rootDirs.map(carry),
      inputs: now.inputs.map(carry),
      rootDir: now.rootDir && carry(now.rootDir),
      outDir: now.outDir && carry(now.outDir),
      declarationDir: now.declarationDir && carry(now.declarationDir),
      includes: (path) => now.includes(this.#moves.back(path)),
      covers: (path) => now.covers(this.#moves.back(path)),
    };
  }

  protected override manifestAt(file: string): Manifest {
    const now = readManifest(this.#moves.back(file));
    return { ...now, file, imports: this.#carried(now.imports, file) };
  }
}

export function viewAfter({ tree, root, tsconfig, aliases }: Project, moves: Moves): View {
  const future = new FutureTree(tree, moves, root);
  return viewOf(future, new FutureConfigs(future, tsconfig, moves), aliases);
}
