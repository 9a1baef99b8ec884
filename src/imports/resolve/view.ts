import type { Configs } from "../config/configs";
import { type Scope, scopesIn } from "../config/scope";
import { type IgnoreRules, rulesFor } from "../disk/ignored";
import { disk } from "../disk/paths";
import type { Tree } from "../disk/tree";
import { memo } from "../memo";
import type { Project } from "../open/project";
import type { Context } from "./candidates";
import { Lookup } from "./lookup";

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
  readonly ignoreRules: IgnoreRules;
  readonly lookup: Lookup;
  readonly #scopeOf: (file: string) => Scope;

  /** By a config's `moduleSuffixes`, joined with slashes. */
  readonly #lookups = memo((joined: string) => {
    const options = { isWide: true, suffixes: joined ? joined.split("/") : [], jsonAt: this.configs.jsonAt };
    return [new Lookup(this.tree, options), new Lookup(this.tree, { ...options, ignoresCase: true })];
  });

  constructor({ root, tree, configs, aliases }: Pick<Project, "root" | "tree" | "configs" | "aliases">) {
    this.root = root;
    this.tree = tree;
    this.configs = configs;
    this.ignoreRules = rulesFor(root, tree);
    [this.lookup] = this.#lookups("");
    this.#scopeOf = scopesIn(tree, configs, aliases, root);
  }

  contextOf(file: string, scope = this.#scopeOf(file)): FileContext {
    const [lookup, caseless] = this.#lookups(scope.config?.moduleSuffixes.join("/") ?? "");
    return { file, folder: disk.dirname(file), lookup, caseless, scope, view: this };
  }
}
