import * as posix from "../flavors/posix";
import { isUrlText } from "../flavors/url/text";
import { hasDrive } from "../flavors/windows/root";
import type { ImportExtType, PathType } from "./types";

// What the text of a specifier says, without a look at the disk.

export function aliasSymbolOf(specifier: string): string | undefined {
  return /^([@~]\/|#)/.exec(specifier)?.[0];
}

export function pathTypeOf(specifier: string): PathType {
  if (/^\.\.?(\/|\?|$)/.test(specifier)) return "relative";
  if (aliasSymbolOf(specifier)) return "alias";
  if (isUrlText(specifier) || /^(\/\/|data:|blob:|file:)/.test(specifier)) return "module";
  return specifier[0] === "/" || hasDrive(specifier) ? "absolute" : "bare";
}

/** The extension of a path, with the `.d` of a declaration file. */
export function extensionOf(path: string): string {
  return /(?<=[^/])\.d\.[cm]?ts$/.exec(path)?.[0] ?? posix.extname(path);
}

/** Whether an extension is one of JavaScript's, one of TypeScript's, or neither. */
export function extTypeOf(ext: string): ImportExtType {
  if (/^\.([cm]js|jsx?)$/.test(ext)) return "js";
  return /^(\.d)?\.([cm]ts|tsx?)$/.test(ext) ? "ts" : "none";
}

/** The text that aliased specifiers start with. `@`, `@/` and `@/*` all give `@/`; `#*` gives `#`. */
export function prefixOfAlias(alias: string): string {
  if (alias.endsWith("*") && alias !== "*") return alias.slice(0, -1);
  return alias.endsWith("/") ? alias : `${alias}/`;
}
