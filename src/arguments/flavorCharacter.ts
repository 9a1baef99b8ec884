import type { Flavor, FlavorCharacter, Options, OptionsArgument, PathInput } from "../utils/types";
import { flavorOfPathOrOptions } from "./pickFlavor";

/**
 * Creates `sep` or `delimiter`. In `node:path` they are strings, so migrated code uses them in template literals, where
 * a plain function would insert its source code.
 */
export function flavorCharacter(name: string, characters: Record<Flavor, string>): FlavorCharacter {
  const get = (first?: PathInput | Options | null, second?: OptionsArgument) =>
    characters[flavorOfPathOrOptions(first, second)];
  return Object.defineProperties(get, { name: { value: name }, toString: { value: () => get() } });
}
