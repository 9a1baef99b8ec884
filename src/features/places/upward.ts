import { barePath } from "../../arguments/paths";
import { JOIN, NORMALIZE } from "../../flavors/rules";
import { readsWindows, separatorsOf, sepOf } from "../../flavors/traits";
import { cutUrl, isOpaque, lacksHost } from "../../flavors/url/cut";
import { fileRootLength } from "../../flavors/url/fileRoot";
import { isBareDrive } from "../../flavors/windows/root";
import { nameStart } from "../../utils/lastSegment";
import type { Flavor, Options, PathInput } from "../../utils/types";
import { splitRoot } from "./root";

/** A normalized path without its query and fragment, and the length of what `..` cannot remove from it. */
export interface Start {
  path: string;
  floor: number;
}

function urlStart(text: string): Start {
  const url = cutUrl(NORMALIZE.url(text));
  const path = url.origin + url.path;
  if (isOpaque(url)) return { path, floor: path.length };
  const rootLength = url.origin || url.path[0] === "/" ? fileRootLength(url) + "/".length : 0;
  return { path, floor: url.origin.length + rootLength };
}

export function startOf(input: PathInput, flavor: Flavor, options: Options): Start {
  const text = barePath(input, flavor, options);
  if (flavor === "url") return urlStart(text);
  const path = NORMALIZE[flavor](text);
  return { path, floor: splitRoot(path, flavor).root.length };
}

function isRelative({ path, floor }: Start, flavor: Flavor): boolean {
  return !floor || (readsWindows(flavor) && isBareDrive(path.slice(0, floor)));
}

/** Each folder above, nearest first, as far as the path names them. */
export function* foldersAbove(start: Start, flavor: Flavor): Generator<string> {
  const { path, floor } = start;
  const sep = sepOf(flavor);
  const finalSep = flavor === "url" ? "/" : "";
  if (path.length <= floor) return;
  for (let end = path.endsWith(sep) ? path.length - 1 : path.length; end >= floor; ) {
    const nameAt = nameStart(path, floor, separatorsOf(flavor), end);
    const name = path.slice(nameAt, end);
    if (name === "." || name === "..") return;
    end = nameAt - 1;
    if (nameAt > floor) yield path.slice(0, end) + finalSep;
    else yield path.slice(0, floor) + (isRelative(start, flavor) ? `.${finalSep}` : "");
  }
}

/** The folder above. A root is its own, and above `.` lies `..`. */
export function folderAbove(start: Start, flavor: Flavor): string {
  const [nearest] = foldersAbove(start, flavor);
  if (nearest !== undefined) return nearest;
  if (isRelative(start, flavor)) return JOIN[flavor](start.path || ".", "..");
  // Joining gives a URL's root its slash, and refuses a URL that has no path.
  return flavor === "url" && !lacksHost(cutUrl(start.path)) ? JOIN.url(start.path, "..") : start.path;
}
