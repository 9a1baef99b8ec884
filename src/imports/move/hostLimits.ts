import { accessSync, constants } from "node:fs";
import { isReservedOnWindows } from "../../fns/isReservedOnWindows";
import { nearestExisting, statsOf } from "../disk/existing";
import { disk, fromCwd } from "../disk/paths";
import { naming } from "../errors";
import { changesOnlyCase, detourOf, type Move, type Moves, refusal } from "./model/moves";

// What this system would not let a move do. It is checked first, because the rename comes after every edit.

const MAX_NAME = 255;
const MAX_PATH = { darwin: 1023, win32: 32_000 }[process.platform as string] ?? 4095;

/** Linux counts bytes, and the disks of Windows and macOS count UTF-16 units. */
function lengthOf(text: string): number {
  return ["win32", "darwin"].includes(process.platform) ? text.length : Buffer.byteLength(text);
}

function whyNotSpelledForHost(typed: string): string | undefined {
  if (typed.includes("\0")) return "a name cannot contain a NUL character";
  if (process.platform !== "win32") {
    return typed.includes("\\") ? "on this system a backslash is not a separator. Write the path with /" : undefined;
  }
  const path = disk.resolve(typed);
  const newNames = disk.relative(nearestExisting(path), path).split("/").filter(Boolean);
  return newNames.some((name) => isReservedOnWindows(name)) ? "Windows does not allow that name" : undefined;
}

/** Checks a move as the user typed it. */
export function assertSpelledForHost({ from, to }: Move): void {
  const reason = whyNotSpelledForHost(to);
  if (reason) throw refusal("EINVAL", { from: disk.resolve(from), to: disk.resolve(to) }, reason);
}

export function assertNameFits(move: Move): void {
  const paths = changesOnlyCase(move) ? [move.to, detourOf(move)] : [move.to];
  const isTooLong = (path: string): boolean =>
    lengthOf(path) > MAX_PATH || path.split("/").some((name) => lengthOf(name) > MAX_NAME);
  if (paths.some(isTooLong)) {
    throw refusal("ENAMETOOLONG", move, `it is too long. A name may have ${MAX_NAME} bytes, and a path ${MAX_PATH}`);
  }
}

/** A file inside a moved folder may get a path that the system cannot open. */
export function assertPathsFit(files: readonly string[], moves: Moves): void {
  const file = files.find((path) => moves.isMoved(path) && lengthOf(moves.forward(path)) > MAX_PATH);
  if (file) assertNameFits({ from: file, to: moves.forward(file) });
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
