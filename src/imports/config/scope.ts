import { isBuiltin } from "node:module";
import { childOf, disk, isWithin, rebase, upFrom } from "../disk/paths";
import type { Tree } from "../disk/tree";
import { memo } from "../memo";
import { extensionOf, isDeclaration, packageNameOf } from "../specifier";
import type { Alias } from "./alias";
import { type Configs, isOutputOf } from "./configs";
import type { Tsconfig } from "./tsconfig";

/** What the configs say about the specifiers of one file. */
export interface Scope {
  /** Tables of aliases, in the order in which they are tried. */
  tables: readonly (readonly Alias[])[];
  rootDirs?: readonly string[];
  needsExt?: boolean;
  /** Whether a specifier names a built-in module or a dependency. */
  isPackage?: (specifier: string) => boolean;
  /** Set in a compiler's output: where to look for what an alias names among the sources. */
  emittedPlaces?: (place: string) => string[];
}

/** A place as if it were a file, for asking which config includes it. */
function asSourceFile(place: string): string {
  return extensionOf(place) === ".ts" ? place : `${place}.ts`;
}

function outputFolderOf({ outDir, declarationDir }: Tsconfig, wanted: "code" | "types"): string {
  return (wanted === "types" ? (declarationDir ?? outDir) : (outDir ?? declarationDir)) as string;
}

function emittedPlaces(place: string, emitter: Tsconfig, wanted: "code" | "types", configs: Configs): string[] {
  if (isOutputOf(emitter, place) || place.includes("/node_modules/")) return [place];
  const mapped = (config: Tsconfig): string[] =>
    configs.sourceRoots(config).flatMap((root) => rebase(place, root, outputFolderOf(config, wanted)) ?? []);
  const own = mapped(emitter);
  // It may be another project's source, or something that is not compiled at all.
  const builder = configs.builderOf(asSourceFile(place));
  const others = builder && builder.folder !== emitter.folder ? mapped(builder) : [];
  const places = [...own, ...others];
  return places.length ? places : [place];
}

/** `imports` names the output, and from a source file TypeScript reads that as the source. */
function withSources(alias: Alias, config: Tsconfig, configs: Configs): Alias {
  const { outDir, declarationDir } = config;
  const sources = alias.targets.flatMap(({ head, tail }) => {
    const output = [declarationDir, outDir].find((folder) => folder && isWithin(folder, head));
    return output ? [{ head: configs.sourceRoots(config)[0] + head.slice(output.length), tail }] : [];
  });
  return { ...alias, targets: [...sources, ...alias.targets] };
}

function packageTest(folder: string, tree: Tree, configs: Configs): Scope["isPackage"] {
  const isInstalledIn = (above: string, name: string): boolean =>
    tree.entries(above).has("node_modules") && tree.isFolder(childOf(above, `node_modules/${name}`));
  const isDependency = memo(
    (name: string) =>
      configs.manifestsOf(folder).some(({ dependencies }) => dependencies.has(name)) ||
      upFrom(folder).some((above) => isInstalledIn(above, name)),
  );
  return (specifier) => !specifier.startsWith(".") && (isBuiltin(specifier) || isDependency(packageNameOf(specifier)));
}

/** Returns a function from a file to its scope. Files share one only if they are in the same folder. */
export function scopesIn(tree: Tree, configs: Configs, given: readonly Alias[]): (file: string) => Scope {
  const placesIn = memo((emitter: Tsconfig) => ({
    code: memo((place: string) => emittedPlaces(place, emitter, "code", configs)),
    types: memo((place: string) => emittedPlaces(place, emitter, "types", configs)),
  }));

  const scopesOf = memo((folder: string) => {
    const imports = configs.manifestsOf(folder)[0]?.imports ?? [];
    const isPackage = packageTest(folder, tree, configs);
    const emitter = configs.emitterOf(folder);
    const inOutput = memo((places: Scope["emittedPlaces"]): Scope => {
      return { tables: [given, emitter?.aliases ?? [], imports], needsExt: true, isPackage, emittedPlaces: places };
    });
    const inSource = memo((config: Tsconfig | undefined): Scope => {
      if (!config) return { tables: [given, imports], isPackage };
      const { aliases, rootDirs, needsExt } = config;
      const tables = [given, aliases, imports.map((alias) => withSources(alias, config, configs))];
      return { tables, rootDirs, needsExt, isPackage };
    });
    return (file: string): Scope => {
      if (!emitter) return inSource(configs.configOf(file));
      return inOutput(placesIn(emitter)[isDeclaration(extensionOf(file)) ? "types" : "code"]);
    };
  });
  return (file) => scopesOf(disk.dirname(file))(file);
}
