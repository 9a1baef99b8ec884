import type { AliasTable } from "../config/aliasTable";
import type { Configs } from "../config/configs";
import { type Scope, scopesIn } from "../config/scope";
import { disk } from "../disk/paths";
import type { Tree } from "../disk/tree";
import { memo } from "../memo";
import { type IgnoreRules, rulesFor } from "../open/ignored";
import { Lookup } from "./lookup";
import type { Context } from "./resolution";

/** What the specifiers of one file are resolved against. */
export interface FileContext extends Context {
  file: string;
  /** The lookup of a disk that ignores letter case. */
  caseless: Lookup;
  view: View;
}

/** A project as it is, or as it will be after a move. */
export class View {
  readonly root: string;
  readonly tree: Tree;
  readonly configs: Configs;
  /** The aliases that the options give. */
  readonly aliases: AliasTable;
  readonly ignoreRules: IgnoreRules;
  readonly lookup: Lookup;
  readonly #scopeOf: (file: string) => Scope;

  /** By a config's `moduleSuffixes`, joined with slashes. */
  readonly #lookups = memo((joined: string) => {
    const options = { isWide: true, suffixes: joined ? joined.split("/") : [] };
    return [new Lookup(this.tree, options), new Lookup(this.tree, { ...options, ignoresCase: true })];
  });

  constructor(root: string, tree: Tree, configs: Configs, aliases: AliasTable) {
    this.root = root;
    this.tree = tree;
    this.configs = configs;
    this.aliases = aliases;
    this.ignoreRules = rulesFor(root, tree);
    [this.lookup] = this.#lookups("");
    this.#scopeOf = scopesIn(tree, configs, aliases, root);
  }

  contextOf(file: string, scope = this.#scopeOf(file)): FileContext {
    const [lookup, caseless] = this.#lookups(scope.config?.moduleSuffixes.join("/") ?? "");
    return { file, folder: disk.dirname(file), lookup, caseless, scope, view: this };
  }
}
