import { createFilesMatcher } from "get-tsconfig";
import { disk, isWithin } from "../disk/paths";
import { type Alias, folderAlias, patternOf, targetIn } from "./alias";
import { AliasTable } from "./aliasTable";
import { type ConfigSource, faultInTsconfig, type Merged, readMerged, withSlashes } from "./extends";

const COMPONENT_ENDING = /\.(vue|svelte|astro|mdx)$/i;
const FIXED_NAMES = /^(?:[^*?]*(?:\/|$))?/;
const NODE_RESOLUTION = /^node(1[68]|20|next)$/i;
/** In a config that others extend, this means the folder of the one that extends it. */
export const CONFIG_DIR = /^\$\{configDir\}/;
/** Without this, get-tsconfig writes a file to find out. */
const CASE_SENSITIVE = true;

/** What a tsconfig.json or jsconfig.json says about imports. Every path is absolute. */
export interface Tsconfig {
  file: string;
  folder: string;
  /** This file and those that it extends. */
  chain: readonly string[];
  /** `paths`, and `baseUrl` for what none of them matches. */
  aliases: AliasTable;
  /** The config that defines `paths`, and the `baseUrl` from which they are read, if there is one. */
  pathsFile: string;
  baseUrl?: string;
  rootDirs: readonly string[];
  typeRoots: readonly string[];
  /** Whether relative imports must have an extension. */
  needsExt: boolean;
  moduleSuffixes: readonly string[];
  /** Whether JSX is emitted in `.jsx` files or compiled into `.js` files. Absent where that is not known. */
  jsx?: "preserved" | "compiled";
  /** Whether the compiler, and not a bundler, writes the JavaScript, and the declaration files. */
  emitsCode: boolean;
  emitsTypes: boolean;
  /** Whether the compiler rewrites `.ts` to `.js`, which it does only in relative specifiers. */
  rewritesExtensions: boolean;
  references: readonly string[];
  rootDir?: string;
  outDir?: string;
  declarationDir?: string;
  /** The files and folders that contain everything that `includes` accepts. */
  inputs: readonly string[];
  includes: (file: string) => boolean;
  /** The same as `includes`, but as if the config allowed JavaScript. */
  covers: (file: string) => boolean;
}

/** The merged settings of a config, with each path resolved from the config that set it. */
class MergedSettings {
  readonly #merged: Merged["settings"];
  readonly folder: string;

  constructor({ settings }: Merged, folder: string) {
    this.#merged = settings;
    this.folder = folder;
  }

  value(name: string): unknown {
    return this.#merged.get(name)?.value;
  }

  /** The config that set a value. */
  fileOf(name: string): string {
    return this.#merged.get(name)?.file ?? "";
  }

  /** The folder from which a path is read, and the path from there. */
  split(written: string, base: string): [folder: string, path: string] {
    const path = withSlashes(written);
    return CONFIG_DIR.test(path) ? [this.folder, path.replace(CONFIG_DIR, "./")] : [base, path];
  }

  paths(name: string): string[] | undefined {
    const value = this.value(name) as string | string[] | undefined;
    if (value === undefined) return undefined;
    return [value].flat().map((path) => disk.resolve(...this.split(path, disk.dirname(this.fileOf(name)))));
  }

  path(name: string): string | undefined {
    return this.paths(name)?.[0];
  }
}

/** get-tsconfig matches only TypeScript's own endings, so a component is given one. */
function asTypeScript(path: string): string {
  return COMPONENT_ENDING.test(path) ? `${path}.ts` : path;
}

function matcherOf(
  path: string,
  settings: MergedSettings,
  { allowJs }: { allowJs: boolean },
): (file: string) => boolean {
  const globsOf = (paths?: string[]): string[] | undefined =>
    paths?.map((glob) => disk.relative(settings.folder, glob) || ".");
  const files = settings.paths("files");
  const output = ["outDir", "declarationDir"].flatMap((name) => settings.path(name) ?? []);
  const include = globsOf(settings.paths("include"))?.map(asTypeScript) ?? (files && []);
  const exclude = globsOf(settings.paths("exclude") ?? (output.length ? output : undefined));
  const matches = createFilesMatcher(
    { path, config: { include, exclude, compilerOptions: { allowJs } } },
    CASE_SENSITIVE,
  );
  const listed = new Set(files);
  return (file) => listed.has(file) || matches(asTypeScript(file)) !== undefined;
}

function aliasesOf(settings: MergedSettings): Alias[] {
  const baseUrl = settings.path("baseUrl");
  const base = baseUrl ?? disk.dirname(settings.fileOf("paths"));
  const paths = (settings.value("paths") ?? {}) as Record<string, string[]>;
  const aliases = Object.entries(paths).map(([key, written]): Alias => {
    const targets = written.map((target) => targetIn(...settings.split(target, base)));
    return {
      key: patternOf(key),
      targets,
      origin: "paths",
      definition: { file: settings.fileOf("paths"), written: written[0] },
    };
  });
  return baseUrl ? [...aliases, folderAlias("", baseUrl, "baseUrl")] : aliases;
}

export function readTsconfig(file: string, source: ConfigSource): Tsconfig {
  const merged = readMerged(file, source);
  const folder = disk.dirname(file);
  const settings = new MergedSettings(merged, folder);
  // Output that is written among the sources cannot be recognized by its folder.
  const apart = (path?: string): string | undefined => (path && !isWithin(path, folder) ? path : undefined);
  const files = settings.paths("files");
  const include = settings.paths("include") ?? (files ? [] : [folder]);
  const isJsconfig = disk.basename(file) === "jsconfig.json";
  const allowJs = settings.value("allowJs") ?? settings.value("checkJs") ?? isJsconfig;
  const emitsAny = !(settings.value("noEmit") ?? isJsconfig);
  const emitsCode = emitsAny && !settings.value("emitDeclarationOnly");
  const jsx = `${settings.value("jsx") ?? ""}`.toLowerCase();
  const references = (source.json(file, faultInTsconfig).references ?? []) as { path: string }[];
  return {
    file,
    folder,
    chain: merged.chain,
    aliases: new AliasTable(aliasesOf(settings)),
    pathsFile: settings.fileOf("paths"),
    baseUrl: settings.path("baseUrl"),
    typeRoots: settings.paths("typeRoots") ?? [],
    rootDirs: settings.paths("rootDirs") ?? [],
    needsExt: NODE_RESOLUTION.test(`${settings.value("moduleResolution") ?? settings.value("module")}`),
    moduleSuffixes: (settings.value("moduleSuffixes") ?? []) as string[],
    jsx: jsx === "preserve" ? "preserved" : jsx && emitsCode ? "compiled" : undefined,
    emitsCode,
    emitsTypes: emitsAny,
    rewritesExtensions: Boolean(settings.value("rewriteRelativeImportExtensions")),
    references: references.map(({ path }) => path),
    rootDir: settings.path("rootDir") ?? (settings.value("composite") ? folder : undefined),
    outDir: apart(settings.path("outDir")),
    declarationDir: apart(settings.path("declarationDir")),
    inputs: [...(files ?? []), ...include.map((glob) => disk.resolve(FIXED_NAMES.exec(glob)?.[0] ?? folder))],
    includes: matcherOf(file, settings, { allowJs: Boolean(allowJs) }),
    covers: matcherOf(file, settings, { allowJs: true }),
  };
}
