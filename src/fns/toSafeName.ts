import { readOptions } from "../arguments/options";
import { holdsUnsafe, makeSafeName } from "../features/names/safeName";
import { assertString, invalidType, invalidValue } from "../utils/errors";
import type { OptionsArgument, SafeNameOptions } from "../utils/types";

/**
 * A name that Windows, macOS and Linux all accept. Each forbidden character, control character, lone surrogate
 * and bidirectional override is replaced; final dots and spaces go; a device name gets the replacement before
 * its first dot; and nothing at all becomes the replacement. It is cut to `maxBytes` between characters,
 * keeping its extension where that fits. A safe name comes back unchanged, so two texts may give one name.
 * @category Names
 * @example
 * toSafeName("Q1: plan/final?.pdf") // => "Q1_ plan_final_.pdf"
 * toSafeName("con.txt") // => "con_.txt"
 * toSafeName("a:b.txt", { replacement: "-", maxBytes: 6 }) // => "a-.txt"
 */
export function toSafeName(text: string, options?: OptionsArgument<SafeNameOptions>): string {
  assertString(text);
  const { replacement = "_", maxBytes = 255 } = readOptions(options);
  assertString(replacement);
  if (holdsUnsafe(replacement)) throw invalidValue("a replacement that is safe in a name", replacement);
  if (typeof maxBytes !== "number") throw invalidType('"maxBytes" to be a number', maxBytes);
  if (!(maxBytes >= 1) || Math.trunc(maxBytes) !== maxBytes)
    throw invalidValue('"maxBytes" to be a whole number, 1 or more', maxBytes);
  return makeSafeName(text, replacement, maxBytes);
}

export default toSafeName;
