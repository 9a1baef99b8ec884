import { readsWindows } from "../../flavors/traits";
import { cutUrl, isOpaque } from "../../flavors/url/cut";
import { createUrl } from "../../flavors/url/follow";
import { FILE_DRIVE, withCollapsedPath } from "../../flavors/url/path";
import { percentDecode } from "../../flavors/url/percent";
import { deviceLength, rootKey, wholeRootLength } from "../../flavors/windows/root";
import type { Flavor } from "../../utils/types";

/** A path as a root, which may be `""`, and the text that follows it. */
export function splitRoot(path: string, flavor: Flavor): [root: string, rest: string] {
  if (flavor === "url") {
    const url = cutUrl(path);
    if (isOpaque(url)) return [url.origin + url.path, ""];
    const [root, rest] = splitRoot(url.path, "posix");
    return [url.origin + root, rest];
  }
  const length = readsWindows(flavor) ? wholeRootLength(path) : Number(path[0] === "/");
  return [path.slice(0, length), path.slice(length)];
}

export function splitNames(rest: string, flavor: Flavor): string[] {
  return rest.split(readsWindows(flavor) ? /[\\/]/ : "/");
}

/** A path taken apart for comparing. Two places are the same where their keys are. */
export interface Place {
  root: string;
  names: string[];
  rootKey: string;
  keys: string[];
}

/** The origin as the URL Standard writes it, without credentials, so that `:443` and `:` make no difference. */
function originKey(root: string): string {
  const url = cutUrl(root);
  if (!url.protocol || isOpaque(url)) return root;
  const { protocol, host } = createUrl(root);
  return `${protocol}//${host}`;
}

function urlPlace(text: string): Place {
  const url = cutUrl(text);
  // Node 20's `URL` leaves dot segments behind a name that starts with a dot.
  const [root, rest] = splitRoot(withCollapsedPath({ ...url, isSpecial: false }, url.path), "url");
  // Where doubled slashes count, so do the empty names between them.
  const names = rest
    .split("/")
    .filter((name, index, all) => (name ? name !== "." : !url.isSpecial && index < all.length - 1));
  const keys = names.map(percentDecode);
  if (url.protocol === "file:" && FILE_DRIVE.test(`/${keys[0]}`)) keys[0] = `${keys[0][0].toUpperCase()}:`;
  return { root, names, rootKey: originKey(root), keys };
}

function filePlace(path: string, flavor: Flavor): Place {
  const [root, rest] = splitRoot(path, flavor);
  const names = splitNames(rest, flavor).filter((name) => name && name !== ".");
  return { root, names, rootKey: rootKey(root), keys: names };
}

/** Takes apart a path that is normalized or resolved. */
export function placeOf(path: string, flavor: Flavor, ignoreCase?: boolean): Place {
  const place = flavor === "url" ? urlPlace(path) : filePlace(path, flavor);
  if (ignoreCase || flavor === "win32" || (flavor === "slash" && deviceLength(path))) {
    place.keys = place.keys.map((key) => key.toLowerCase());
  }
  return place;
}

/** How many leading names two places share, or -1 where their roots differ. */
export function sharedDepth(a: Place, b: Place): number {
  if (a.rootKey !== b.rootKey) return -1;
  let depth = 0;
  while (depth < a.keys.length && a.keys[depth] === b.keys[depth]) depth++;
  return depth;
}
