import { readOptions } from "../../arguments/options";
import { textOf } from "../../arguments/paths";
import { namedFlavor } from "../../arguments/pickFlavor";
import { replaceCharacter } from "../../utils/separators";
import type { OptionsArgument, PathInput } from "../../utils/types";

// Finds glob syntax without loading the matcher. The patterns here have `/` separators.

export const MAX_GLOB_LENGTH = 65_536;

const EXTGLOB_START = /[+@!]\(/;
const WILDCARD = /[*?]/;
const NUMBER_RANGE = /\{-?\d+\.\.-?\d+(\.\.-?\d+)?\}/y;
const LETTER_RANGE = /\{[a-z]\.\.[a-z](\.\.-?\d+)?\}/iy;
const BRACE_MARKS = /[{},]/g;

function hasClass(name: string): boolean {
  const open = name.indexOf("[");
  if (open < 0) return false;
  // The first member of a class may be `]`.
  const firstMember = name[open + 1] === "!" || name[open + 1] === "^" ? open + 2 : open + 1;
  return name.includes("]", firstMember + 1);
}

function hasExtglob(name: string): boolean {
  const open = name.search(EXTGLOB_START);
  return open >= 0 && name.includes(")", open);
}

/** Whether one segment of a pattern contains glob syntax other than braces. */
export function isMagicName(name: string): boolean {
  return WILDCARD.test(name) || hasClass(name) || hasExtglob(name);
}

function isRangeAt(pattern: string, open: number): boolean {
  NUMBER_RANGE.lastIndex = LETTER_RANGE.lastIndex = open;
  return NUMBER_RANGE.test(pattern) || LETTER_RANGE.test(pattern);
}

/** The index of the first brace that may expand, or -1. */
export function firstExpansion(pattern: string): number {
  const firstOpen = pattern.indexOf("{");
  if (firstOpen < 0) return -1;
  // As in a shell, `{a},b}` expands too: if a pair has no comma, a later brace can close it.
  const comma = pattern.indexOf(",", firstOpen);
  const hasList = comma >= 0 && pattern.includes("}", comma);
  const opens: { at: number; hasComma: boolean }[] = [];
  let first = Infinity;
  for (const { 0: mark, index } of pattern.matchAll(BRACE_MARKS)) {
    const top = opens[opens.length - 1];
    if (mark === "{") opens.push({ at: index, hasComma: false });
    else if (mark === ",") {
      if (top) top.hasComma = true;
    } else if (top) {
      opens.pop();
      if (top.hasComma || isRangeAt(pattern, top.at)) first = Math.min(first, top.at);
    } else if (hasList && index > comma) return firstOpen;
  }
  return first === Infinity ? -1 : first;
}

const NAMESPACE = /^\/\/\?\//;

/** Returns the length of a leading `//?/`, in which `?` is not a wildcard. */
export function namespaceLength(pattern: string): number {
  return NAMESPACE.test(pattern) ? "//?/".length : 0;
}

const ANY_MARK = /[*?[({]/;

export function hasMagic(pattern: string): boolean {
  if (!ANY_MARK.test(pattern)) return false;
  const rest = pattern.slice(namespaceLength(pattern));
  return WILDCARD.test(rest) || firstExpansion(rest) >= 0 || rest.split("/").some(isMagicName);
}

/** Checks the arguments of a glob function. In every flavor, a backslash in a pattern is a separator. */
export function readPattern(pattern: PathInput, options: OptionsArgument | undefined): string {
  return replaceCharacter(textOf(pattern, namedFlavor(readOptions(options))), "\\", "/");
}
