import { lstatSync, readdirSync, type Stats, statSync } from "node:fs";
import { childOf, disk, fromCwd, isWithin, pathBelow, upFrom } from "../disk/paths";
import { realPath } from "../disk/read";
import { caselessName } from "../disk/tree";
import { failure, naming, unlessMissing } from "../errors";
import type { Move } from "./moves";

const ASCII_LETTER = /[a-z]/i;
/** Only plain JavaScript runs without one. */
const NEEDS_EXTENSION = /\.([cm]?ts|[jt]sx|vue|svelte|astro)$/i;
const FINAL_SEPARATOR = process.platform === "win32" ? /[\\/]$/ : /\/$/;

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

/** A file goes into a folder that is there or that ends in a slash. A folder does only if both hold. */
function destinationOf(from: string, to: string): string {
  const path = settled(to);
  const signs = [isFolder(path), FINAL_SEPARATOR.test(to)];
  const goesInto = isFolder(from) ? signs.every(Boolean) : signs.some(Boolean);
  return goesInto && !isOwnNewSpelling({ from, to: path }) ? settled(childOf(path, disk.basename(from))) : path;
}

function assertPossible(move: Move, root: string): void {
  const { from, to } = move;
  if (!existsAsSpelled(from)) throw refusal("ENOENT", move, "there is no such file or folder");
  if (isWithin(from, to)) throw refusal("EINVAL", move, from === to ? "it is there already" : "that is inside itself");
  if (isWithin(from, root)) throw refusal("EINVAL", move, "the folder whose imports are read cannot move itself");
  assertFree(move);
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
  const moves = asked.map(({ from, to }) => ({ from: settled(from), to: destinationOf(settled(from), to) }));
  for (const move of moves) assertPossible(move, root);
  assertApart(moves);
  return moves;
}
