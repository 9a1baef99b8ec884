import { disk } from "../disk/paths";
import { memo, weakMemo } from "../memo";
import { type Alias, fill, folderAlias, patternOf, targetIn } from "./alias";
import { AliasTable } from "./aliasTable";
import { withSlashes } from "./extends";

/** In a config that others extend, this means the folder of the one that extends it. */
export const CONFIG_DIR = /^\$\{configDir\}/;

export type Paths = Readonly<Record<string, readonly string[]>>;

const NO_PATHS: Paths = {};
const BASE_URL: Alias = { key: { head: "", tail: "" }, targets: [], origin: "baseUrl" };

/** The folder from which a path in a tsconfig is read, and the path from there. */
export function splitAtBase(written: string, base: string, configDir: string): [folder: string, path: string] {
  const path = withSlashes(written);
  return CONFIG_DIR.test(path) ? [configDir, path.replace(CONFIG_DIR, "./")] : [base, path];
}

/** What the configs that inherit the same `paths` have in common. */
const sharedBy = weakMemo((paths: Paths) => {
  const keys = Object.keys(paths).map((key): Alias => ({ key: patternOf(key), targets: [], origin: "paths" }));
  const usesConfigDir = Object.values(paths).some((targets) => targets.some((target) => CONFIG_DIR.test(target)));
  return { keys, withBaseUrl: [...keys, BASE_URL], usesConfigDir };
});

/**
 * The aliases of the config in `folder`, whose `paths` are defined in `file`. Configs that read them from the same
 * folders get the same table from `tables`.
 */
export function pathsTable(
  { paths = NO_PATHS, file, baseUrl, folder }: { paths?: Paths; file: string; baseUrl?: string; folder: string },
  tables: Map<string, AliasTable>,
): AliasTable {
  const { keys, withBaseUrl, usesConfigDir } = sharedBy(paths);
  const complete = (alias: Alias): Alias => {
    if (baseUrl && alias === BASE_URL) return folderAlias("", baseUrl, "baseUrl");
    const written = paths[fill(alias.key, "*")];
    const targets = written.map((target) => targetIn(...splitAtBase(target, baseUrl ?? disk.dirname(file), folder)));
    return { ...alias, targets, definition: { file, written: written[0] } };
  };
  const id = [file, baseUrl, usesConfigDir && folder].join("\0");
  return memo(() => new AliasTable(baseUrl ? withBaseUrl : keys, complete), tables)(id);
}
