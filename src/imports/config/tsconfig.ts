import { createFilesMatcher } from "get-tsconfig";
import { disk, isWithin } from "../disk/paths";
import { type Alias, folderAlias, patternOf, targetIn } from "./alias";
import { type Merged, readMerged } from "./extends";

const COMPONENT_ENDING = /\.(vue|svelte|astro)$/i;
const FIXED_NAMES = /^(?:[^*?]*(?:\/|$))?/;
const NODE_RESOLUTION = /^node(1[68]|20|next)$/;
/** Without this, get-tsconfig writes a file to find out. */
const CASE_SENSITIVE = true;

/** What a tsconfig.json or jsconfig.json says about where imports lead. Every path is absolute. */
export interface Tsconfig {
  file: string;
  folder: string;
  /** This file and those that it extends. */
  chain: readonly string[];
  /** `paths`, and `baseUrl` for what none of them matches. */
  aliases: readonly Alias[];
  rootDirs: readonly string[];
  /** Whether relative imports must have an extension. */
  needsExt: boolean;
  references: readonly string[];
  rootDir?: string;
  outDir?: string;
  declarationDir?: string;
  /** The files and folders that hold all that `includes` accepts. */
  inputs: readonly string[];
  includes: (file: string) => boolean;
  /** As `includes`, had the config allowed JavaScript. */
  covers: (file: string) => boolean;
}

/** get-tsconfig matches only TypeScript's own endings, so a component is asked about as if it had one. */
function asTypeScript(path: string): string {
  return COMPONENT_ENDING.test(path) ? `${path}.ts` : path;
}

function matcherOf(
  path: string,
  { files, include, ...rest }: Merged,
  { allowJs }: { allowJs: boolean },
): (file: string) => boolean {
  const compilerOptions = { ...rest.compilerOptions, allowJs };
  const config = { ...rest, files: files?.map(asTypeScript), include: include?.map(asTypeScript), compilerOptions };
  const matches = createFilesMatcher({ path, config }, CASE_SENSITIVE);
  return (file) => matches(asTypeScript(file)) !== undefined;
}

function aliasesOf({ compilerOptions = {} }: Merged, folder: string): Alias[] {
  const { paths, baseUrl, pathsBase = folder } = compilerOptions;
  const base = baseUrl ? disk.resolve(folder, baseUrl) : pathsBase;
  const aliases = Object.entries(paths ?? {}).map(([key, targets]): Alias => {
    return { key: patternOf(key), targets: targets.map((target) => targetIn(base, target)), origin: "paths" };
  });
  return baseUrl ? [...aliases, folderAlias("", base, "baseUrl")] : aliases;
}

export function readTsconfig(file: string, onMissing: (file: string, name: string) => void): Tsconfig {
  const { config, files: chain } = readMerged(file, onMissing);
  const { compilerOptions: options = {}, files, include = files ? [] : ["."], references } = config;
  const folder = disk.dirname(file);
  const absolute = (path: string): string => disk.resolve(folder, path);
  // Output that is written among the sources cannot be told from them by its folder.
  const apart = (path?: string) => (path && !isWithin(absolute(path), folder) ? absolute(path) : undefined);
  const isJsconfig = disk.basename(file) === "jsconfig.json";
  const rootDir = options.rootDir ?? (options.composite ? "." : undefined);
  return {
    file,
    folder,
    chain,
    aliases: aliasesOf(config, folder),
    rootDirs: options.rootDirs?.map(absolute) ?? [],
    needsExt: NODE_RESOLUTION.test(options.moduleResolution ?? ""),
    references: references?.map(({ path }) => path) ?? [],
    rootDir: rootDir && absolute(rootDir),
    outDir: apart(options.outDir),
    declarationDir: apart(options.declarationDir),
    inputs: [...(files ?? []), ...(include ?? [])].map((glob) => absolute(FIXED_NAMES.exec(glob)?.[0] ?? "")),
    includes: matcherOf(file, config, { allowJs: options.allowJs ?? isJsconfig }),
    covers: matcherOf(file, config, { allowJs: true }),
  };
}
