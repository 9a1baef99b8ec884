import { createHash, randomUUID } from "node:crypto";
import { closeSync, fchmodSync, fchownSync, lstatSync, openSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { childOf, disk } from "../disk/paths";
import type { Content, FileStats } from "../disk/read";
import { codeOf, failure } from "../errors";

const PERMISSION_BITS = 0o7777;
const OWNER_ONLY = 0o600;
const EVERYONE = 0o666;
const SAME_OWNER = -1;
const BUSY_CODES = ["EPERM", "EBUSY"];
const RETRY_DELAYS_MS = [10, 20, 50, 100, 200, 400];

export function temporaryBeside(path: string, id: string = randomUUID()): string {
  return childOf(disk.dirname(path), `.omnipath-fn-${id}.tmp`);
}

export function hashOf(...parts: (Buffer | string)[]): string {
  return parts.reduce((hash, part) => hash.update(part), createHash("sha256")).digest("hex");
}

/** Only root may give a file away, but a member of its group may keep that group. */
function keepOwner(descriptor: number, { uid, gid }: FileStats): void {
  for (const owner of [uid, SAME_OWNER]) {
    try {
      fchownSync(descriptor, owner, gid);
      return;
    } catch {
      // The file then belongs to the user, as it does when an editor saves it.
    }
  }
}

/** On Windows, a virus scanner or an indexer may have a file open for a moment. */
export function renameWithRetry(from: string, to: string): void {
  for (const delay of process.platform === "win32" ? RETRY_DELAYS_MS : []) {
    try {
      renameSync(from, to);
      return;
    } catch (error) {
      if (!BUSY_CODES.includes(codeOf(error))) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, delay);
    }
  }
  renameSync(from, to);
}

/** Throws if the file is no longer the one that was read, so that another program's edit is not lost. */
function assertUnchanged(path: string, read: FileStats): void {
  const now = lstatSync(path);
  if (now.ino !== read.ino || now.size !== read.size || now.mtimeMs !== read.mtimeMs) {
    throw failure("ERR_SOURCE_CHANGED", "it changed after it was read");
  }
}

/** Runs a step, and removes the temporary file if it fails. */
export function orRemove(temporary: string, step: () => void): void {
  try {
    step();
  } catch (error) {
    rmSync(temporary, { force: true });
    throw error;
  }
}

/** Writes a file's next content under a temporary name, with the file's owner and mode. */
export function stage(temporary: string, { data, read }: Content): void {
  const descriptor = openSync(temporary, "wx", read ? OWNER_ONLY : EVERYONE);
  orRemove(temporary, () => {
    try {
      writeFileSync(descriptor, data);
      if (!read) return;
      keepOwner(descriptor, read);
      fchmodSync(descriptor, read.mode & PERMISSION_BITS);
    } finally {
      closeSync(descriptor);
    }
  });
}

export function putInPlace(temporary: string, { path, read }: Content): void {
  if (read) assertUnchanged(path, read);
  renameWithRetry(temporary, path);
}

/** Writes beside the file, then renames, so that it is always whole. */
export function writeAtomically(content: Content): void {
  const temporary = temporaryBeside(content.path);
  stage(temporary, content);
  orRemove(temporary, () => putInPlace(temporary, content));
}
