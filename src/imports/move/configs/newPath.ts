import { withSlashes } from "../../config/extends";
import type { ConfigKind, PathString } from "../../config/pathFields";
import { CONFIG_DIR } from "../../config/tsconfigPaths";
import { childOf, disk, isWithin } from "../../disk/paths";
import type { Lookup } from "../../resolve/lookup";
import type { View } from "../../resolve/view";
import { withoutExtension } from "../../specifier";
import { nextEmittedPath } from "../model/emitted";
import type { Moves } from "../model/moves";

// What one path in a config becomes when files move.

/** A glob's sign, the names before the first wildcard, and the rest. */
const PARTS = /^(?<sign>!?)(?<fixed>[^*?]*$|(?:[^*?/]*\/)*)(?<rest>.*)$/s;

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

/** The path of a module keeps omitting what it omitted, if it then still finds the file. */
function movedModule(path: string, mode: "module" | "index" | "exact", { before, after, moves }: Change): string {
  const found = before.tree.isFile(path) ? undefined : before.lookup.find(path, mode);
  if (!found) return moves.forward(path);
  const file = moves.forward(found.file);
  const stem = withoutExtension(file);
  const shorter = [
    moves.forward(path),
    ...(found.kind === "file" ? [] : [disk.dirname(file)]),
    stem + found.writtenExt,
  ];
  const newMode = mode === "index" ? "module" : mode;
  return shorter.find((candidate) => after.find(candidate, newMode)?.file === file) ?? file;
}

/** The text for a path, in the manner of the old one: with or without a leading `./` and a final slash. */
function spell(path: string, base: string, old: string, rest: string, isFolder: boolean): string {
  const route = disk.isAbsolute(old) ? path : disk.relative(base, path);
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
  const { sign, fixed, rest } = PARTS.exec(slashed)?.groups ?? {};
  // `${configDir}/a`, and `/a` in npm's `files`, are relative paths with a prefix.
  const prefix =
    kind === "tsconfig" ? CONFIG_DIR.exec(fixed)?.[0] : field.role === "name" && fixed[0] === "/" ? "" : undefined;
  const written = prefix === undefined ? fixed : `.${fixed.slice(prefix.length)}`;
  const path = disk.resolve(base, written);
  const endsInSlash = fixed.endsWith("/");

  const isModule = !rest && (field.role === "module" || field.role === "exact");
  const emitted = isModule ? nextEmittedPath(path, before, moves) : undefined;
  let next = emitted ?? moves.forward(path);
  if (field.role === "config") next = movedConfig(path, change);
  else if (isModule && !emitted && !(endsInSlash && field.role === "exact")) {
    next = movedModule(path, field.role === "exact" ? "exact" : endsInSlash ? "index" : "module", change);
  }
  if (next === disk.resolve(newBase, written)) return { text: value, path };

  const spelled = spell(next, newBase, written, rest, endsInSlash && !change.after.tree.isFile(next));
  const text = sign + (prefix === undefined ? spelled : `${prefix}/${spelled.replace(/^\.(\/|$)/, "")}`);
  return {
    text: slashed === value ? text : text.replaceAll("/", "\\"),
    path,
    isOutside: field.staysInside && !isWithin(newBase, next),
    isEmitted: emitted !== undefined,
  };
}
