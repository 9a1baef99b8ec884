import { isUrlText } from "../../flavors/url/text";
import { isBareDrive, rootLength, wholeRootLength } from "../../flavors/windows/root";
import { nameEnd } from "../../utils/lastSegment";
import { SLASH_ONLY } from "../../utils/separators";
import { literalName } from "./escape";
import { firstExpansion, namespaceLength } from "./syntax";

/** The length of the root of a pattern: a URL's origin, a drive, a share or a slash, whatever the flavor. */
function patternRootLength(pattern: string): number {
  if (isUrlText(pattern)) return URL_ROOT.exec(pattern)?.[0].length ?? 0;
  return isBareDrive(pattern.slice(0, rootLength(pattern))) ? 0 : wholeRootLength(pattern);
}

const URL_ROOT = /^[^:]+:(\/\/[^/]*)?\/?([a-z]:\/)?/i;

/** Returns how many levels the `..` segments can go above the start. `**` may match no folder at all. */
function highestClimb(names: readonly string[]): number {
  let depth = 0;
  let lowest = 0;
  for (const name of names) {
    if (name === "..") lowest = Math.min(lowest, --depth);
    else if (name && name !== "." && name !== "**") depth++;
  }
  return -lowest;
}

/** Returns the folder that contains every match of a pattern with `/` separators. */
export function folderOfPattern(pattern: string): string {
  const expansionAt = firstExpansion(pattern);
  // The last name is never part of the folder, and neither is the one in which braces open.
  const end = pattern.lastIndexOf("/", expansionAt < 0 ? pattern.length : expansionAt) + 1;
  let folder = "";
  let start = 0;
  while (start < end) {
    const next = pattern.indexOf("/", start) + 1;
    const written = pattern.slice(start, next - 1);
    const name = next <= namespaceLength(pattern) ? written : literalName(written);
    if (name === undefined) break;
    folder += `${name}/`;
    start = next;
  }
  if (pattern.includes("..", start)) folder += "../".repeat(highestClimb(pattern.slice(start).split("/")));
  return folder.slice(0, nameEnd(folder, patternRootLength(folder), SLASH_ONLY)) || ".";
}
