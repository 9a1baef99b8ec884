import { randomUUID } from "node:crypto";
import {
  closeSync,
  fchmodSync,
  fchownSync,
  lstatSync,
  openSync,
  renameSync,
  rmSync,
  type Stats,
  writeFileSync,
} from "node:fs";
import { disk } from "./paths";

function keepOwner(descriptor: number, { uid, gid }: Stats): void {
  try {
    fchownSync(descriptor, uid, gid);
  } catch {
    // Only root may give a file away. For anyone else it becomes theirs, as it does when an editor saves it.
  }
}

/** Throws if the file is no longer the one that was read, so that another program's edit is not lost. */
function assertUnchanged(file: string, read: Stats): void {
  const now = lstatSync(file);
  if (now.ino !== read.ino || now.size !== read.size || now.mtimeMs !== read.mtimeMs) {
    throw Object.assign(new Error("it changed after it was read"), { code: "ERR_SOURCE_CHANGED" });
  }
}

/** Writes beside the file, then renames, so that it is always whole. `read` is the file as it was read. */
export function writeAtomically(file: string, data: Buffer | string, read?: Stats): void {
  const temporary = disk.join(disk.dirname(file), `.${randomUUID()}.tmp`);
  const descriptor = openSync(temporary, "wx", read ? 0o600 : 0o666);
  try {
    try {
      writeFileSync(descriptor, data);
      if (read) {
        keepOwner(descriptor, read);
        fchmodSync(descriptor, read.mode & 0o7777);
      }
    } finally {
      closeSync(descriptor);
    }
    if (read) assertUnchanged(file, read);
    renameSync(temporary, file);
  } catch (error) {
    rmSync(temporary, { force: true });
    throw error;
  }
}
