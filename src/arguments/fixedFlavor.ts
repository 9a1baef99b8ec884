import type { Flavor, Options, OptionsArgument } from "../utils/types";
import { popOptions, readOptions } from "./options";

/** Adds an entry's flavor to the caller's options. It overrides theirs, so one options object works with any entry. */
export function inFlavor<T extends Options>(options: OptionsArgument<T> | undefined, flavor: Flavor): T {
  return { ...readOptions(options), flavor, fallback: undefined };
}

/** Like `inFlavor` for a rest parameter, whose last item may be the options. */
export function restInFlavor<Item>(args: unknown[], flavor: Flavor): [...items: Item[], options: Options] {
  const options = inFlavor(popOptions(args), flavor);
  return [...(args as Item[]), options];
}
