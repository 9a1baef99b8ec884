import { statSync } from "node:fs";
import { childOf, disk, isWithin, parentOf } from "../disk/paths";
import { realPath } from "../disk/read";
import type { Tree } from "../disk/tree";
import { codeOf, naming } from "../errors";
import { memo } from "../memo";
import { readJsonObject } from "./json";
import { type Manifest, readManifest } from "./manifest";
import { sourceRootsOf } from "./rootDir";
import { readTsconfig, type Tsconfig } from "./tsconfig";

const CONFIG_NAMES = ["tsconfig.json", "jsconfig.json"];
const OTHER_CONFIG_NAME = /^tsconfig[.-].*\.json$/;

/** Told of a config that another names, and that is not there. */
export type OnMissing = (file: string, name: string) => void;

export function isOutputOf({ outDir, declarationDir }: Tsconfig, path: string): boolean {
  return [outDir, declarationDir].some((folder) => folder !== undefined && isWithin(folder, path));
}

/** The file that the option `tsconfig` names, which may be its folder. */
export function namedConfig(name: string): string {
  return naming("read", name, () => realPath(statSync(name).isDirectory() ? disk.join(name, "tsconfig.json") : name));
}

/** Finds and reads the configs of a tree, each once. */
export class Configs {
  /** Every config and package.json that was read, by where it is on the disk. */
  readonly read = new Set<string>();
  readonly sourceRoots: (config: Tsconfig) => string[];
  readonly #tree: Tree;
  readonly #named?: string;
  readonly #onMissing: OnMissing;

  constructor(tree: Tree, named: string | undefined, onMissing: OnMissing) {
    this.#tree = tree;
    this.#named = named;
    this.#onMissing = onMissing;
    this.sourceRoots = memo((config) => sourceRootsOf(config, tree));
  }

  /** A config as it stands in this tree. */
  protected tsconfigAt(file: string): Tsconfig {
    const config = readTsconfig(file, { tree: this.#tree, json: readJsonObject, onMissing: this.#onMissing });
    for (const member of config.chain) this.read.add(member);
    return config;
  }

  protected manifestAt(file: string): Manifest {
    this.read.add(file);
    return readManifest(file);
  }

  readonly #tsconfig = memo((file: string) => this.tsconfigAt(file));
  readonly #manifest = memo((file: string) => this.manifestAt(file));

  #fileIn(folder: string, names: readonly string[]): string | undefined {
    return names.map((name) => childOf(folder, name)).find((file) => this.#tree.isFile(file));
  }

  readonly #nearest: (folder: string) => Tsconfig | undefined = memo((folder) => {
    const file = this.#fileIn(folder, CONFIG_NAMES);
    const parent = parentOf(folder);
    return file ? this.#tsconfig(file) : parent ? this.#nearest(parent) : undefined;
  });

  /** The package.json files in and above a folder, nearest first. */
  readonly manifestsOf: (folder: string) => readonly Manifest[] = memo((folder) => {
    const file = this.#fileIn(folder, ["package.json"]);
    const parent = parentOf(folder);
    const above = parent ? this.manifestsOf(parent) : [];
    return file ? [this.#manifest(file), ...above] : above;
  });

  /** The configs that one refers to, however indirectly, and then itself. */
  readonly #family = memo((config: Tsconfig): Tsconfig[] => {
    const family = new Set([config]);
    for (const member of family) {
      for (const name of member.references) {
        const path = disk.resolve(member.folder, name);
        const file = this.#tree.isFile(path) ? path : this.#fileIn(path, ["tsconfig.json"]);
        if (file) family.add(this.#tsconfig(file));
        else this.#onMissing(member.file, name);
      }
    }
    family.delete(config);
    return [...family, config];
  });

  /** Those beside a config, such as tsconfig.build.json. Nothing names them, so a broken one is no fault. */
  readonly #neighbours = memo(({ folder }: Tsconfig): Tsconfig[] =>
    [...this.#tree.entries(folder).keys()].sort().flatMap((name) => {
      try {
        return OTHER_CONFIG_NAME.test(name) ? [this.#tsconfig(childOf(folder, name))] : [];
      } catch (error) {
        if (codeOf(error) === "ERR_INVALID_CONFIG") return [];
        throw error;
      }
    }),
  );

  #governing(folder: string): Tsconfig | undefined {
    return this.#named ? this.#tsconfig(this.#named) : this.#nearest(folder);
  }

  /** The config that wrote a folder of output. Output may lie outside its project, so the user's own counts too. */
  readonly emitterOf: (folder: string) => Tsconfig | undefined = memo((folder) => {
    const starts = [this.#governing(folder), this.#governing(disk.resolve("."))].flatMap((config) => config ?? []);
    const candidates = [...starts.flatMap(this.#family), ...(this.#named ? [] : starts.flatMap(this.#neighbours))];
    const depth = ({ outDir = "", declarationDir = "" }: Tsconfig): number =>
      Math.max(...[outDir, declarationDir].map((output) => (output && isWithin(output, folder) ? output.length : 0)));
    // Of `dist` and `dist/cjs`, the deeper one wrote what is in both.
    return candidates.filter((config) => isOutputOf(config, folder)).sort((a, b) => depth(b) - depth(a))[0];
  });

  /** The config of a source file. */
  configOf(file: string): Tsconfig | undefined {
    const nearest = this.#governing(disk.dirname(file));
    if (!nearest?.references.length) return nearest;
    const family = this.#family(nearest);
    return family.find(({ includes }) => includes(file)) ?? family.find(({ covers }) => covers(file)) ?? nearest;
  }

  /** The config that compiles a file into a folder of its own, whichever config was named. */
  builderOf(file: string): Tsconfig | undefined {
    const nearest = this.#nearest(disk.dirname(file));
    return nearest && this.#family(nearest).find((config) => config.outDir && config.includes(file));
  }
}
