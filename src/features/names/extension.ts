import { assertString, invalidType, invalidValue } from "../../utils/errors";
import { dotted, extOf } from "../../utils/lastSegment";
import { SLASH_ONLY } from "../../utils/separators";
import type { CompareOptions, ExtOptions } from "../../utils/types";
import { comparable } from "../places/key";
import { assertFits, type NameSlot, replaceName } from "./lastName";

/** Checks an extension argument and adds its leading dot if that is missing. */
function readExt(ext: unknown, slot: NameSlot): string {
  assertFits(ext, "an extension", slot);
  return dotted(ext);
}

/** Returns the name without its extension, unless the options say that this ending is not an extension. */
function stemOf(name: string, { ignoreExts = [], maxSize = Infinity }: ExtOptions): string {
  if (!Array.isArray(ignoreExts)) throw invalidType('"ignoreExts" to be an array of strings', ignoreExts);
  ignoreExts.forEach(assertString);
  if (typeof maxSize !== "number") throw invalidType('"maxSize" to be a number', maxSize);
  if (!(maxSize >= 0)) throw invalidValue('"maxSize" to be 0 or more', maxSize);

  const ext = extOf(name, 0, SLASH_ONLY);
  const isIgnored = ignoreExts.some((ignored) => ignored && name.endsWith(dotted(ignored)));
  return isIgnored || ext.length > maxSize ? name : name.slice(0, name.length - ext.length);
}

export function addExtTo(slot: NameSlot, ext: string): string {
  const ending = readExt(ext, slot);
  return slot.name.endsWith(ending) ? slot.text : replaceName(slot, slot.name + ending);
}

export function addMissingExtTo(slot: NameSlot, ext: string, options: ExtOptions): string {
  const ending = readExt(ext, slot);
  return stemOf(slot.name, options) === slot.name ? addExtTo(slot, ending) : slot.text;
}

export function changeExtOf(slot: NameSlot, ext: string, options: ExtOptions): string {
  return replaceName(slot, stemOf(slot.name, options) + readExt(ext, slot));
}

export function removeExtFrom(slot: NameSlot, ext: string): string {
  const ending = readExt(ext, slot);
  return ending && slot.name.endsWith(ending) ? replaceName(slot, slot.name.slice(0, -ending.length)) : slot.text;
}

export function endsWithExt(slot: NameSlot, exts: string | readonly string[], options: CompareOptions): boolean {
  const name = comparable(slot.name, slot.flavor, options);
  // Check all the extensions first, so that an invalid one throws for every path.
  const endings = (Array.isArray(exts) ? exts : [exts]).map((ext) =>
    comparable(readExt(ext, slot), slot.flavor, options),
  );
  return endings.some((ending) => ending !== "" && name.length > ending.length && name.endsWith(ending));
}
