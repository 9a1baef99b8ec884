import { withSlashes } from "../../config/extends";
import type { ConfigKind, Field, PathString } from "../../config/pathFields";
import { CONFIG_DIR } from "../../config/tsconfigPaths";
import { childOf, disk, isWithin } from "../../disk/paths";
import type { Lookup } from "../../resolve/lookup";
import type { View } from "../../resolve/view";
import { escapeAsUrl, extensionOf, extTypeOf, unescapeUrl, withoutExtension } from "../../specifier";
import { extensionFor } from "../../spell/extension";
import { isPortable } from "../../spell/places";
import { nextEmittedPath } from "../model/emitted";
import type { Moves } from "../model/moves";

// What one path in a config becomes when files move.

/** A glob's sign, the names before the first wildcard, and the rest. */
const PARTS = /^(?<sign>!?)(?<fixed>[^*?]*$|(?:[^*?/]*\/)*)(?<rest>.*)$/s;

const URL_SUFFIX = /[?#].*/s;
const URL_SYNTAX = /[#?%]/g;
const NODE_ENDINGS = [".js", ".json", ".node"];

export interface Change {
  before: View;
  /** The configs are not edited yet, so only the disk is known. */
  after: Lookup;
  moves: Moves;
}

/** The folder from which a path is read, before and after the moves. */
export type Base = readonly [before: string, after: string];

export interface NewPath {
  text: string;
  /** The absolute path that it refers to now, up to its first wildcard. */
  path: string;
  /** Whether it would have to leave the config's folder, which its field does not allow. */
  isOutside?: boolean;
  /** Whether it refers to a compiler's output that the next build renames. */
  isEmitted?: boolean;
}

/** A tsconfig is found by its folder, or without `.json`. */
function movedConfig(path: string, { before: { tree }, moves }: Change): string {
  const omitted = tree.isFile(path) ? undefined : [".json", "/tsconfig.json"].find((end) => tree.isFile(path + end));
  const file = moves.forward(path + (omitted ?? ""));
  return omitted && file.endsWith(omitted) ? file.slice(0, -omitted.length) : file;
}

/** The file that Node loads for `main`. */
function foundByNode(path: string, { tree }: Lookup): string | undefined {
  const endings = ["", ...NODE_ENDINGS, ...NODE_ENDINGS.map((ending) => `/index${ending}`)];
  return endings.map((ending) => path + ending).find((file) => tree.isFile(file));
}

/** The path of a module keeps omitting what it omitted, if the tools that found the file then still find it. */
function movedModule(path: string, mode: "module" | "index" | "exact", { keys }: Field, change: Change): string {
  const { before, after, moves } = change;
  const found = before.tree.isFile(path) ? undefined : before.lookup.find(path, mode);
  if (!found) return moves.forward(path);
  const forNode = keys[0] === "main" ? foundByNode(path, before.lookup) : undefined;
  const file = moves.forward(forNode ?? found.file);
  const stem = withoutExtension(file);
  const shorter = [
    moves.forward(path),
    ...(found.kind === "file" ? [] : [disk.dirname(file)]),
    stem + found.writtenExt,
    ...(extTypeOf(found.writtenExt) === "js" ? [stem + extensionFor(extensionOf(file), "js")] : []),
  ];
  const finds = (candidate: string): boolean => {
    if (forNode) return foundByNode(candidate, after) === file;
    const next = after.find(candidate, mode === "index" ? "module" : mode);
    return next?.file === file && (isPortable(next.writtenExt, next.ext) || !isPortable(found.writtenExt, found.ext));
  };
  return shorter.find(finds) ?? file;
}

/** Node reads a target of `exports` or `imports` as a URL. */
function asUrl(path: string, old: string): string {
  const escaped = old.includes("%") ? escapeAsUrl(path) : path.replace(URL_SYNTAX, encodeURIComponent);
  return escaped.replaceAll("*", "%2A");
}

/** The text for a path, in the manner of the old one: with or without a leading `./` and a final slash. */
function spell(route: string, old: string, rest: string, isFolder: boolean): string {
  const needsDot = /^\.\.?(\/|$)/.test(old) && !/^\.\.(\/|$)/.test(route);
  if (route === "") return rest ? (needsDot ? "./" : "") + rest : isFolder ? "./" : ".";
  return (needsDot ? "./" : "") + (rest || isFolder ? childOf(route, rest) : route);
}

export function newPathOf(
  { value, field }: PathString,
  kind: ConfigKind,
  [base, newBase]: Base,
  change: Change,
): NewPath {
  const { before, moves } = change;
  const slashed = kind === "tsconfig" ? withSlashes(value) : value;
  const isUrl = field.role === "url";
  const suffix = (isUrl && URL_SUFFIX.exec(value)?.[0]) || "";
  const { sign, fixed, rest } = PARTS.exec(slashed.slice(0, slashed.length - suffix.length))?.groups ?? {};
  // `${configDir}/a`, and `/a` in npm's `files`, are relative paths with a prefix.
  const prefix =
    kind === "tsconfig" ? CONFIG_DIR.exec(fixed)?.[0] : field.role === "name" && fixed[0] === "/" ? "" : undefined;
  const written = isUrl ? unescapeUrl(fixed) : prefix === undefined ? fixed : `.${fixed.slice(prefix.length)}`;
  const path = disk.resolve(base, written);
  const endsInSlash = fixed.endsWith("/");

  const isModule = !rest && (field.role === "module" || isUrl);
  const emitted = isModule ? nextEmittedPath(path, before, moves) : undefined;
  let next = emitted ?? moves.forward(path);
  if (field.role === "config") next = movedConfig(path, change);
  else if (isModule && !emitted && !(endsInSlash && isUrl)) {
    next = movedModule(path, isUrl ? "exact" : endsInSlash ? "index" : "module", field, change);
  }
  if (next === disk.resolve(newBase, written)) return { text: value, path };

  const route = disk.isAbsolute(written) ? next : disk.relative(newBase, next);
  const isFolder = endsInSlash && !change.after.tree.isFile(next);
  const spelled = spell(isUrl ? asUrl(route, fixed) : route, written, rest, isFolder) + suffix;
  const text = sign + (prefix === undefined ? spelled : `${prefix}/${spelled.replace(/^\.(\/|$)/, "")}`);
  return {
    text: slashed === value ? text : text.replaceAll("/", "\\"),
    path,
    isOutside: field.staysInside && !isWithin(newBase, next),
    isEmitted: emitted !== undefined,
  };
}
