import { existsSync, readFileSync } from "node:fs";
import type MagicString from "magic-string";
import { disk } from "./paths";
import { naming } from "./read";

/** A map of ours leads from a file back to itself. Any other, such as a compiler's, cannot be made again. */
function isOwnMap(text: string, name: string): boolean {
  try {
    const { file, sources } = JSON.parse(text);
    return file === name && sources.length === 1 && sources[0] === name;
  } catch {
    return false;
  }
}

/** The text of the map to write at `${file}.map`, from the edited file to the text it had. */
export function sourceMapOf(file: string, edited: MagicString): string {
  const name = disk.basename(file);
  naming("write", `${file}.map`, () => {
    if (!existsSync(`${file}.map`) || isOwnMap(readFileSync(`${file}.map`, "utf8"), name)) return;
    throw Object.assign(new Error("another tool's file is there"), { code: "EEXIST" });
  });
  return edited.generateMap({ file: name, source: name, includeContent: true, hires: "boundary" }).toString();
}
