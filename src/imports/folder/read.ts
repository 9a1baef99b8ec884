import { closeSync, fstatSync, openSync, readdirSync, readFileSync, type Stats } from "node:fs";
import { type Decoded, decode } from "./encoding";
import { disk } from "./paths";

const MAX_BYTES = 32 * 1024 * 1024;
const SKIPPED = ["node_modules", ".git"];

/** Runs a step on the disk, and names the path in its error. The system's `code` stays. */
export function naming<T>(action: string, file: string, step: () => T): T {
  try {
    return step();
  } catch (cause) {
    const { message, code = "ERR_SOURCE_UNREADABLE" } = cause as NodeJS.ErrnoException;
    throw Object.assign(new Error(`Cannot ${action} ${file}: ${message}`, { cause }), { code, file });
  }
}

/** The files with one of the endings below a folder, sorted. A link is neither a file nor a folder here. */
export function listFiles(root: string, endings: readonly string[]): string[] {
  const files: string[] = [];
  const folders = [root];
  for (const folder of folders) {
    for (const entry of naming("read the folder", folder, () => readdirSync(folder, { withFileTypes: true }))) {
      const path = disk.join(folder, entry.name);
      if (entry.isDirectory() && !SKIPPED.includes(entry.name)) folders.push(path);
      if (entry.isFile() && endings.some((ending) => entry.name.endsWith(ending))) files.push(path);
    }
  }
  return files.sort();
}

export function readSource(file: string): Decoded & { stats: Stats } {
  return naming("read", file, () => {
    const descriptor = openSync(file, "r");
    try {
      const stats = fstatSync(descriptor);
      if (stats.size > MAX_BYTES) {
        throw Object.assign(new Error(`${stats.size} bytes is over the limit of 32 MiB`), {
          code: "ERR_FS_FILE_TOO_LARGE",
        });
      }
      return { ...decode(readFileSync(descriptor)), stats };
    } finally {
      closeSync(descriptor);
    }
  });
}
