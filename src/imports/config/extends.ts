import { parseTsconfig, type TsConfigJsonResolved } from "get-tsconfig";
import { disk } from "../disk/paths";
import { brokenConfig, isObject, type JsonObject, readJsonObject } from "./json";

const READ_KEY = /^readFileSync:(?<file>.*):utf8$/s;
const NOT_FOUND = /^File '(?<name>.*)' not found\.$/s;
const CIRCLE = /^Circularity/;
const TWO_STARS = /\*.*\*/s;
const PATH_OPTIONS = ["baseUrl", "rootDir", "outDir", "declarationDir"];

/** `pathsBase` is the folder of the config that wrote `paths`. */
export type Merged = TsConfigJsonResolved & { compilerOptions?: { pathsBase?: string } };

function isStringList(value: unknown): boolean {
  return Array.isArray(value) && value.every((item) => typeof item === "string");
}

/** The first field that is read here and has the wrong shape. */
function faultIn(config: JsonObject): string | undefined {
  const options = config.compilerOptions ?? {};
  if (!isObject(options)) return '"compilerOptions" must be an object';
  const paths = options.paths ?? {};
  if (!isObject(paths)) return '"paths" must be an object';
  const { files, include, exclude, references } = config;
  const lists = { files, include, exclude, rootDirs: options.rootDirs, extends: [config.extends ?? []].flat() };
  const given = Object.entries(lists).filter(([, list]) => list !== undefined && list !== null);
  const [badList] = [...given, ...Object.entries(paths)].find(([, list]) => !isStringList(list)) ?? [];
  if (badList !== undefined) return `"${badList}" must be a list of strings`;
  const starred = (Object.entries(paths).flat(2) as string[]).find((text) => TWO_STARS.test(text));
  if (starred) return `"${starred}" may hold only one *`;
  const badPath = PATH_OPTIONS.find((name) => typeof (options[name] ?? "") !== "string");
  if (badPath) return `"${badPath}" must be a string`;
  const listed = references ?? [];
  const hasPaths = Array.isArray(listed) && isStringList(listed.map((reference) => reference?.path));
  return hasPaths ? undefined : 'each of "references" must have a "path"';
}

/**
 * get-tsconfig asks its cache for each file. Answering there lets it read every encoding, and lets a syntax
 * error be refused, which it would pass over.
 */
class ConfigReader extends Map<string, string> {
  /** The configs that were read, and what each extends. */
  readonly parents = new Map<string, string[]>();
  /** Kept here, because get-tsconfig throws an error of its own in its place. */
  fault?: Error;
  readonly #missing: ReadonlySet<string>;

  constructor(missing: ReadonlySet<string>) {
    super();
    this.#missing = missing;
  }

  override get(key: string): string | undefined {
    const read = READ_KEY.exec(key)?.groups?.file;
    if (read === undefined) return super.get(key);
    try {
      return this.#read(disk.resolve(read));
    } catch (error) {
      this.fault = error as Error;
      throw error;
    }
  }

  #read(file: string): string {
    const config = readJsonObject(file);
    if (disk.basename(file) === "package.json") return JSON.stringify(config);
    const fault = faultIn(config);
    if (fault) throw brokenConfig(file, fault);
    const names = [config.extends ?? []].flat() as string[];
    this.parents.set(file, names);
    const options = { ...(config.compilerOptions as JsonObject) };
    if (options.paths) options.pathsBase = disk.dirname(file);
    if (options.baseUrl === "") options.baseUrl = ".";
    const present = names.filter((name) => !this.#missing.has(`${file}\0${name}`));
    return JSON.stringify({ ...config, extends: present, compilerOptions: options });
  }
}

/** A config with those it extends. One that is not there, as before an install or a first build, is left out. */
export function readMerged(
  file: string,
  onMissing: (file: string, name: string) => void,
): { config: Merged; files: string[] } {
  const missing = new Set<string>();
  for (;;) {
    const reader = new ConfigReader(missing);
    try {
      return { config: parseTsconfig(file, reader), files: [...reader.parents.keys()] };
    } catch (error) {
      const { message } = error as Error;
      const name = NOT_FOUND.exec(message)?.groups?.name ?? "";
      const [child] = [...reader.parents].findLast(([, names]) => names.includes(name)) ?? [];
      if (!child || missing.has(`${child}\0${name}`)) {
        throw reader.fault ?? brokenConfig(file, CIRCLE.test(message) ? 'its "extends" leads in a circle' : message);
      }
      missing.add(`${child}\0${name}`);
      onMissing(child, name);
    }
  }
}
