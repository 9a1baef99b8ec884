import { groupBy } from "../memo";
import { type Alias, isNodeAlias, match, type Pattern } from "./alias";

/** Finds the items whose prefix starts a text, in a time that does not depend on the number of items. */
class PrefixIndex<Item> {
  readonly #byPrefix: Map<string, [string, Item][]>;
  readonly #lengths: number[];

  constructor(entries: [prefix: string, item: Item][]) {
    this.#byPrefix = groupBy(entries, ([prefix]) => prefix);
    this.#lengths = [...new Set(entries.map(([prefix]) => prefix.length))].sort((a, b) => a - b);
  }

  find(text: string): Item[] {
    const items: Item[] = [];
    for (const length of this.#lengths) {
      if (length > text.length) break;
      for (const [, item] of this.#byPrefix.get(text.slice(0, length)) ?? []) items.push(item);
    }
    return items;
  }
}

function rank(alias: Alias): number {
  const { head, tail } = alias.key;
  if (tail === undefined) return Infinity;
  // Between equal heads, TypeScript takes the first and Node the one with the longer tail.
  return head.length + (isNodeAlias(alias) ? 1 - 1 / (tail.length + 1) : 0);
}

/** The aliases of one config. */
export class AliasTable {
  readonly aliases: readonly Alias[];
  readonly #byKey: PrefixIndex<Alias>;
  #byTarget?: PrefixIndex<number>;

  constructor(aliases: readonly Alias[]) {
    this.aliases = aliases;
    this.#byKey = new PrefixIndex(aliases.map((alias) => [alias.key.head, alias]));
  }

  /** The one alias that applies: the exact key, or else the one with the most text before its `*`. */
  best(specifier: string): Alias | undefined {
    let best: Alias | undefined;
    for (const alias of this.#byKey.find(specifier)) {
      if (match(alias.key, specifier) !== undefined && (!best || rank(alias) > rank(best))) best = alias;
    }
    return best;
  }

  withKey({ head, tail }: Pattern): Alias[] {
    return this.#byKey.find(head).filter(({ key }) => key.head === head && key.tail === tail);
  }

  /** The aliases that may be able to spell one of these paths, in the order of the config. */
  reaching(paths: readonly string[]): Alias[] {
    this.#byTarget ??= new PrefixIndex(
      this.aliases.flatMap(({ targets }, index) => targets.map(({ head }): [string, number] => [head, index])),
    );
    const indexes = new Set(paths.flatMap((path) => this.#byTarget?.find(path) ?? []));
    return [...indexes].sort((a, b) => a - b).map((index) => this.aliases[index]);
  }
}

export const NO_ALIASES = new AliasTable([]);
