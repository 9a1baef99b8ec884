import type { Flavor, FlavorCharacter, Options, OptionsArgument, PathInput } from "../utils/types";
import { flavorOfPathOrOptions } from "./pickFlavor";

/**
 * Makes `sep` or `delimiter`. In `node:path` they are strings, so code that comes from there puts them in
 * templates, where a plain function would insert its source code.
 */
export function flavorCharacter(name: string, characters: Record<Flavor, string>): FlavorCharacter {
  const get = (first?: PathInput | Options | null, second?: OptionsArgument) =>
    characters[flavorOfPathOrOptions(first, second)];
  return Object.defineProperties(get, { name: { value: name }, toString: { value: () => get() } });
}
