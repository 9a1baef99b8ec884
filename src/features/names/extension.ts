import { assertString, invalidType, invalidValue } from "../../utils/errors";
import { dotted, extOf } from "../../utils/lastSegment";
import { SLASH_ONLY } from "../../utils/separators";
import type { ExtOptions } from "../../utils/types";
import { assertFits, type NameSlot } from "./lastName";

/** Checks an extension argument and gives it its dot. */
export function readExt(ext: unknown, slot: NameSlot): string {
  assertFits(ext, "an extension", slot);
  return dotted(ext);
}

/** The name without its extension, unless the options say that this ending is none. */
export function stemOf(name: string, { ignoreExts = [], maxSize = Infinity }: ExtOptions): string {
  if (!Array.isArray(ignoreExts)) throw invalidType('"ignoreExts" to be an array of strings', ignoreExts);
  ignoreExts.forEach(assertString);
  if (typeof maxSize !== "number") throw invalidType('"maxSize" to be a number', maxSize);
  if (!(maxSize >= 0)) throw invalidValue('"maxSize" to be 0 or more', maxSize);

  const ext = extOf(name, 0, SLASH_ONLY);
  const isIgnored = ignoreExts.some((ignored) => ignored && name.endsWith(dotted(ignored)));
  return isIgnored || ext.length > maxSize ? name : name.slice(0, name.length - ext.length);
}
