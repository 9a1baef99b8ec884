import { closeSync, fstatSync, openSync, readFileSync, realpathSync, type Stats } from "node:fs";
import { failure, naming } from "../errors";
import { type Decoded, decode } from "./encoding";
import { disk, fromCwd } from "./paths";

const MAX_BYTES = 32 * 1024 * 1024;
const BYTE_ORDER_MARK = /^\ufeff/;

/** A file by its absolute path, and by the name that results and errors give it. */
export interface NamedFile {
  path: string;
  name: string;
}

export interface Source extends Decoded {
  bytes: Buffer;
  stats: Stats;
}

export function readSource({ path, name }: NamedFile): Source {
  return naming("read", name, () => {
    const descriptor = openSync(path, "r");
    try {
      const stats = fstatSync(descriptor);
      if (stats.size > MAX_BYTES) {
        throw failure("ERR_FS_FILE_TOO_LARGE", `${stats.size} bytes is over the limit of 32 MiB`);
      }
      const bytes = readFileSync(descriptor);
      return { ...decode(bytes), bytes, stats };
    } finally {
      closeSync(descriptor);
    }
  });
}

/** The text of a file that is only read, such as a config, in whatever encoding it was saved. */
export function readText(path: string): string {
  return naming("read", fromCwd(path), () => decode(readFileSync(path)).text.replace(BYTE_ORDER_MARK, ""));
}

/** The path with its links followed and its letter case as the disk has it. */
export function realPath(path: string): string {
  return disk.resolve(realpathSync.native(path));
}
