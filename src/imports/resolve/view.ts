import type { Alias } from "../config/alias";
import type { Configs } from "../config/configs";
import { scopesIn } from "../config/scope";
import { disk } from "../disk/paths";
import type { Tree } from "../disk/tree";
import { Lookup } from "./lookup";
import type { Context } from "./resolution";

/** What one file's specifiers are read against. */
export interface FileContext extends Context {
  file: string;
  /** The lookup of a disk that ignores letter case. */
  caseless: Lookup;
}

/** A project as it is, or as it will be after a move. It gives the context of each file. */
export type View = (file: string) => FileContext;

export function viewOf(tree: Tree, configs: Configs, aliases: readonly Alias[]): View {
  const lookup = new Lookup(tree, { isWide: true });
  const caseless = new Lookup(tree, { isWide: true, ignoresCase: true });
  const scopeOf = scopesIn(tree, configs, aliases);
  return (file) => ({ file, folder: disk.dirname(file), lookup, caseless, scope: scopeOf(file) });
}
