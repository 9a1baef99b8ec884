import { accessSync, constants, lstatSync, readdirSync, type Stats, statSync } from "node:fs";
import { isReservedOnWindows } from "../../fns/isReservedOnWindows";
import { childOf, disk, fromCwd, isWithin, pathBelow, upFrom } from "../disk/paths";
import { realPath } from "../disk/read";
import { caselessName } from "../disk/tree";
import { failure, naming, unlessMissing } from "../errors";
import type { Move, Moves } from "./moves";

const ASCII_LETTER = /[a-z]/i;
/** Only plain JavaScript runs without one. */
const NEEDS_EXTENSION = /\.([cm]?ts|[jt]sx|vue|svelte|astro)$/i;
const FINAL_SEPARATOR = process.platform === "win32" ? /[\\/]$/ : /\/$/;
export const DETOUR_ENDING = ".omnipath-fn-move";
const MAX_NAME = 255;
const MAX_PATH = { darwin: 1023, win32: 32_000 }[process.platform as string] ?? 4095;

function otherCase(letter: string): string {
  return letter === letter.toLowerCase() ? letter.toUpperCase() : letter.toLowerCase();
}

function statsOf(path: string): Stats | undefined {
  return unlessMissing("read", path, () => lstatSync(path));
}

function isFolder(path: string): boolean {
  return unlessMissing("read", path, () => statSync(path).isDirectory()) ?? false;
}

/** Whether a path is there in this very letter case. */
export function existsAsSpelled(path: string): boolean {
  if (!statsOf(path)) return false;
  const [folder, name] = [disk.dirname(path), disk.basename(path)];
  // Listing a long folder for each of many moves is slow, and needless where the disk tells letter cases apart.
  const tellsCase = !statsOf(childOf(folder, name.replace(ASCII_LETTER, otherCase)));
  return tellsCase || naming("read the folder", folder, () => readdirSync(folder)).includes(name);
}

function nearestExisting(path: string): string {
  return upFrom(path).find(statsOf) ?? path;
}

/** A path with the folders above it as the disk has them. The last name is not followed, so a link moves as one. */
export function settled(name: string): string {
  const path = disk.resolve(name);
  const above = nearestExisting(disk.dirname(path));
  return isFolder(above) ? childOf(realPath(above), pathBelow(above, path) ?? "") : path;
}

function refusal(code: string, { from, to }: Move, reason: string): Error {
  return failure(code, `Cannot move ${fromCwd(from)} to ${fromCwd(to)}: ${reason}`, { file: fromCwd(from) });
}

export function changesOnlyCase({ from, to }: Move): boolean {
  return caselessName(from) === caselessName(to) && disk.dirname(from) === disk.dirname(to);
}

/** On a disk that ignores letter case, a file's new spelling is found before it is given. */
function isOwnNewSpelling(move: Move): boolean {
  return changesOnlyCase(move) && !existsAsSpelled(move.to);
}

export function assertFree(move: Move): void {
  const taken = statsOf(move.to);
  if (!taken || isOwnNewSpelling(move)) return;
  const hint = taken.isDirectory() ? " To move into a folder, end its name with a slash." : "";
  throw refusal("EEXIST", move, `it exists, and a move never replaces anything.${hint}`);
}

/** A file goes into `to` if that is a folder or ends in a slash. A folder goes into it only if both are true. */
function destinationOf(from: string, to: string): string {
  const path = settled(to);
  const signs = [isFolder(path), FINAL_SEPARATOR.test(to)];
  const goesInto = isFolder(from) ? signs.every(Boolean) : signs.some(Boolean);
  return goesInto && !isOwnNewSpelling({ from, to: path }) ? settled(childOf(path, disk.basename(from))) : path;
}

/** Linux counts bytes, and the disks of Windows and macOS count UTF-16 units. */
function lengthOf(text: string): number {
  return ["win32", "darwin"].includes(process.platform) ? text.length : Buffer.byteLength(text);
}

function assertSpelledForHost({ from, to }: Move): void {
  const refuse = (reason: string): Error =>
    refusal("EINVAL", { from: disk.resolve(from), to: disk.resolve(to) }, reason);
  if (to.includes("\0")) throw refuse("a name cannot contain a NUL character");
  if (process.platform !== "win32") {
    if (to.includes("\\")) throw refuse("on this system a backslash is not a separator. Write the path with /");
  } else if (
    disk
      .relative(nearestExisting(disk.resolve(to)), disk.resolve(to))
      .split("/")
      .some((name) => name !== "" && isReservedOnWindows(name))
  ) {
    throw refuse("Windows does not allow that name");
  }
}

function assertPossible(move: Move, root: string): void {
  const { from, to } = move;
  if (!existsAsSpelled(from)) throw refusal("ENOENT", move, "there is no such file or folder");
  if (isWithin(from, to))
    throw refusal("EINVAL", move, from === to ? "it is already there" : "a folder cannot move inside itself");
  if (isWithin(from, root)) throw refusal("EINVAL", move, "it contains the folder whose imports are read");
  assertFree(move);
  const names = [...to.split("/"), ...(changesOnlyCase(move) ? [disk.basename(from) + DETOUR_ENDING] : [])];
  if (names.some((name) => lengthOf(name) > MAX_NAME) || lengthOf(to) > MAX_PATH) {
    throw refusal("ENAMETOOLONG", move, `it is too long. A name may have ${MAX_NAME} bytes, and a path ${MAX_PATH}`);
  }
  if (NEEDS_EXTENSION.test(from) && !isFolder(from) && !disk.basename(to).includes(".")) {
    throw refusal("EINVAL", move, "it would lose its extension. To move into a new folder, end its name with a slash.");
  }
  const above = nearestExisting(disk.dirname(to));
  if (!isFolder(above)) throw refusal("ENOTDIR", move, `${fromCwd(above)} is not a folder`);
  if (statSync(above).dev !== statSync(disk.dirname(from)).dev) throw refusal("EXDEV", move, "that is on another disk");
}

/** Where moves overlap, their order would decide what happens. */
function assertApart(moves: readonly Move[]): void {
  const owners = new Map<string, Move>();
  const refuse = (move: Move, other: Move): Error =>
    refusal("EINVAL", move, `it overlaps the move of ${fromCwd(other.from)}. Make them one after the other.`);
  // Two new names that differ in letter case alone are one name on some disks.
  const ends = moves.flatMap((move) => [move.from, move.to].map((path) => ({ key: caselessName(path), move })));
  for (const { key, move } of ends) if (!owners.has(key)) owners.set(key, move);
  for (const { key, move } of ends) {
    const other = upFrom(key)
      .map((above) => owners.get(above))
      .find((owner) => owner && owner !== move);
    if (other) throw refuse(move, other);
  }
}

/** The moves by their final, absolute paths. It throws unless every one of them can be made. */
export function validMoves(asked: readonly Move[], root: string): Move[] {
  for (const move of asked) assertSpelledForHost(move);
  const moves = asked.map(({ from, to }) => ({ from: settled(from), to: destinationOf(settled(from), to) }));
  for (const move of moves) assertPossible(move, root);
  assertApart(moves);
  return moves;
}

/** A file inside a moved folder may get a path that the system cannot open. */
export function assertNamesFit(files: readonly string[], moves: Moves): void {
  const file = files.find((path) => moves.isMoved(path) && lengthOf(moves.forward(path)) > MAX_PATH);
  if (file) throw refusal("ENAMETOOLONG", { from: file, to: moves.forward(file) }, `a path may have ${MAX_PATH} bytes`);
}

/** Throws unless the user may make the moves, and may write in the folders whose files are edited. */
export function assertWritable(moves: readonly Move[], editedFolders: readonly string[]): void {
  const folders = moves.flatMap(({ from, to }) => {
    // A folder contains an entry for its parent, which must be rewritten.
    const isReparented = statsOf(from)?.isDirectory() && disk.dirname(from) !== disk.dirname(to);
    return [disk.dirname(from), nearestExisting(disk.dirname(to)), ...(isReparented ? [from] : [])];
  });
  for (const folder of new Set([...folders, ...editedFolders])) {
    naming("write to the folder", fromCwd(folder), () => accessSync(folder, constants.W_OK | constants.X_OK));
  }
}
