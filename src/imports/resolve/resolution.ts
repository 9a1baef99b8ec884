import { type Alias, bestAlias, fill, match } from "../config/alias";
import type { Scope } from "../config/scope";
import { disk, rebase } from "../disk/paths";
import type { Reference } from "../scan/reference";
import { isDeclaration, pathTypeOf, unescapeUrl } from "../specifier";
import type { SpecifierType } from "../types";
import { isSource, type Lookup, type Mode, type Target } from "./lookup";

/** What a specifier is read against. */
export interface Context {
  lookup: Lookup;
  /** The absolute path of the folder of the file that holds the specifier. */
  folder: string;
  scope: Scope;
}

/** How the place that holds a specifier reads it. */
export type Usage = Pick<Reference, "form" | "pattern">;

/** A specifier that points into the project. `path + suffix` is its text. */
export interface Resolution {
  type: SpecifierType;
  path: string;
  /** A query or a fragment, which bundlers read. */
  suffix: string;
  /** The absolute path that it spells, before any extension or index is added. */
  place: string;
  alias?: Alias;
  /** Whether `path` has percent escapes that had to be undone. */
  isEscaped?: boolean;
  /** Whether it is found only in another of a config's `rootDirs`. */
  isInOtherRoot?: boolean;
  target?: Target;
}

export type Resolved = Resolution & { target: Target };

type Split = Pick<Resolution, "path" | "suffix" | "isEscaped">;
type Candidate = Pick<Resolution, "type" | "place" | "alias" | "isInOtherRoot"> & { isFolder: boolean };

const AS_IMPORT: Usage = { form: "module" };
/** `.`, `..` or a final slash, which can only mean a folder. */
const FOLDER_ENDING = /(^|\/)\.{0,2}$/;
const SCHEME = /^[a-z][a-z\d+.-]+:/i;

export function textOf({ path, suffix }: Pick<Resolution, "path" | "suffix">): string {
  return path + suffix;
}

export function isResolved(resolution: Resolution | undefined): resolution is Resolved {
  return resolution?.target !== undefined;
}

/** Whether the specifier leads to source code. */
export function resolvesToSource(resolution: Resolution | undefined): resolution is Resolved {
  return isResolved(resolution) && isSource(resolution.target);
}

function relativeCandidates(path: string, { folder, scope: { rootDirs = [] } }: Context): Candidate[] {
  const own: Candidate = { type: "relative", place: disk.resolve(folder, path), isFolder: FOLDER_ENDING.test(path) };
  if (!rootDirs.length) return [own];
  const places = rootDirs.flatMap((from) => rootDirs.flatMap((to) => rebase(own.place, from, to) ?? []));
  return [own, ...places.map((place) => ({ ...own, place, isInOtherRoot: true }))];
}

/** The best alias of a table. A key of `*` alone claims nothing, so `baseUrl` still has its turn. */
function aliasesToTry(table: readonly Alias[], path: string): Alias[] {
  const best = bestAlias(table, path);
  if (!best) return [];
  const isCatchAll = best.origin === "paths" && best.key.head === "" && best.key.tail === "";
  return isCatchAll ? [best, ...table.filter(({ origin }) => origin === "baseUrl")] : [best];
}

function aliasCandidates(path: string, { tables, emittedPlaces }: Scope): Candidate[] {
  // Loops, because `flatMap` here takes a twentieth of a whole run.
  const candidates: Candidate[] = [];
  for (const table of tables) {
    for (const alias of aliasesToTry(table, path)) {
      if (alias.origin === "baseUrl" && pathTypeOf(path) === "absolute") continue;
      const star = match(alias.key, path) ?? "";
      for (const target of alias.targets) {
        const written = fill(target, star);
        const isFolder = FOLDER_ENDING.test(written);
        const source = disk.resolve(written);
        const places = emittedPlaces && alias.origin !== "imports" ? emittedPlaces(source) : [source];
        for (const place of places) candidates.push({ type: "alias", place, alias, isFolder });
      }
    }
  }
  return candidates;
}

/** The places that a path may stand for, in the order in which they are tried. */
function candidatesOf(path: string, context: Context, { form }: Usage): Candidate[] {
  const type = pathTypeOf(path);
  if (type === "relative") return relativeCandidates(path, context);
  const aliased = form === "file" ? [] : aliasCandidates(path, context.scope);
  if (type === "absolute")
    return [...aliased, { type, place: disk.resolve(context.folder, path), isFolder: FOLDER_ENDING.test(path) }];
  // A URL reference and a directive are relative without a `./`.
  const isOwnFolder = (form === "url" || form === "file") && path !== "" && type !== "module" && !SCHEME.test(path);
  return isOwnFolder ? [...relativeCandidates(path, context), ...aliased] : aliased;
}

function targetOf({ place, isFolder, alias }: Candidate, lookup: Lookup, { form, pattern }: Usage): Target | undefined {
  if (pattern) return lookup.find(place, "folder");
  if (form === "url") return (isFolder ? undefined : lookup.find(place, "exact")) ?? lookup.find(place, "folder");
  // Node adds nothing to what package.json's `imports` gives.
  const mode: Mode = alias?.origin === "imports" ? "exact" : isFolder ? "index" : "module";
  return lookup.find(place, mode);
}

/** Whether an alias says that a specifier is the project's own, even where it leads to no file. */
function claims({ alias }: Candidate, path: string, { lookup, scope }: Context): boolean {
  if (!alias) return true;
  if (alias.mayBePackage || scope.isPackage?.(path)) return false;
  if (alias.origin !== "baseUrl") return Boolean(alias.key.head || alias.key.tail);
  const [firstName] = path.split("/", 1);
  return firstName !== "" && lookup.tree.isFolder(fill(alias.targets[0], firstName));
}

/** A config may point at a package, or at the types of one. The specifier then still names that package. */
function refersToPackage({ type, target, path }: Resolved, { folder, scope }: Context): boolean {
  if (type !== "alias" || !scope.isPackage) return false;
  if (target.file.includes("/node_modules/") && !folder.includes("/node_modules/")) return true;
  return isDeclaration(target.ext) && !target.runtime && scope.isPackage(path);
}

/** Where the path may end: at a query or the end, then at a `#`, which may be part of a name as in `C#`. */
function endsOf(specifier: string, { isWide }: Lookup): number[] {
  const query = specifier.indexOf("?");
  const end = query < 0 ? specifier.length : query;
  const hash = specifier.lastIndexOf("#", end);
  const ends = hash > 0 ? [end, hash] : [end];
  return isWide && query >= 0 ? [...ends, specifier.length, specifier.lastIndexOf("?")] : ends;
}

/** The ways to read a specifier's text, the likeliest first. */
function splitsOf(specifier: string, lookup: Lookup, usage: Usage): Split[] {
  const ends = usage.pattern || usage.form === "file" ? [specifier.length] : endsOf(specifier, lookup);
  const splits = ends.map((end) => ({
    path: specifier.slice(0, end),
    suffix: specifier.slice(end),
    isEscaped: false,
  }));
  if (lookup.isWide && specifier.includes("%")) {
    const escaped = splits.map((split) => ({ ...split, isEscaped: true }));
    splits.splice(usage.form === "url" ? 0 : splits.length, 0, ...escaped);
  }
  return splits;
}

/** Field by field, because spreading two objects here takes a tenth of a whole run. */
function resolutionOf(
  { path, suffix, isEscaped }: Split,
  candidate: Candidate,
  target: Target | undefined,
): Resolution {
  const { type, place, alias, isInOtherRoot } = candidate;
  return { type, path, suffix, place, alias, isEscaped, isInOtherRoot, target };
}

/** Reads a specifier and looks it up. A package, a URL or an unknown alias is no specifier. */
export function resolveSpecifier(
  specifier: string,
  context: Context,
  usage: Usage = AS_IMPORT,
): Resolution | undefined {
  const splits = splitsOf(specifier, context.lookup, usage);
  let broken: Resolution | undefined;
  for (const split of splits) {
    const path = split.isEscaped ? unescapeUrl(split.path) : split.path;
    for (const candidate of candidatesOf(path, context, usage)) {
      const resolution = resolutionOf(split, candidate, targetOf(candidate, context.lookup, usage));
      if (isResolved(resolution)) return refersToPackage(resolution, context) ? undefined : resolution;
      if (!broken && split === splits[0] && claims(candidate, path, context)) broken = resolution;
    }
  }
  return broken;
}
