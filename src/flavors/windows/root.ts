import { isSeparatorAt } from "../../utils/separators";

// The one place that recognises Windows roots. Either separator may spell them.

export function hasDrive(path: string): boolean {
  // By character codes, which is several times faster than a pattern: a (97) to z (122) in either case, then a colon.
  const lowerCase = path.charCodeAt(0) | 32;
  return lowerCase > 96 && lowerCase < 123 && path[1] === ":";
}

/** Two separators and two names, which is all that Node asks of a share: `\\?\C:` and `\\.\pipe` match too. */
function matchTwoNames(path: string): RegExpExecArray | null {
  return isSeparatorAt(path, 1, true) ? /^[\\/]{2}([^\\/]+)[\\/]+([^\\/]+)/.exec(path) : null;
}

/** The length of the drive or share that the path starts with, or 0. */
export function deviceLength(path: string): number {
  return hasDrive(path) ? 2 : (matchTwoNames(path)?.[0].length ?? 0);
}

/** The length of `parse`'s `root`. */
export function rootLength(path: string): number {
  const length = deviceLength(path);
  return isSeparatorAt(path, length, true) ? length + 1 : length;
}

/** Cuts off what `..` cannot remove: a drive, a share or a namespace. The path is spelled with `sep` alone. */
export function splitDevice(path: string, sep: string): [device: string, rest: string] {
  const share = matchTwoNames(path);
  // `\\?` and `\\.` open a namespace; they name no server.
  if (share && share[1] !== "?" && share[1] !== ".") {
    return [sep + sep + share[1] + sep + share[2], path.slice(share[0].length) || sep];
  }
  const length = share ? 3 : deviceLength(path);
  return [path.slice(0, length), path.slice(length)];
}

/** The share that a path starts with, plain or namespaced: its text, the same up to the server, the server, the name. */
export function matchShare(path: string): RegExpExecArray | null {
  return matchTwoNames(path) && /^(..(?:[?.][\\/]+UNC[\\/]+|(?![?.][\\/]))([^\\/]+))[\\/]+([^\\/]+)/i.exec(path);
}

/** Like `rootLength`, but the whole share is the root in `\\?\UNC\server\share` too. */
export function wholeRootLength(path: string): number {
  const length = matchShare(path)?.[0].length;
  return length ? Math.min(length + 1, path.length) : rootLength(path);
}

/** A root in the spelling that its other spellings share: `\\?\C:\`, `c:/` and `C:\` all give `c:/`. */
export function rootKey(root: string): string {
  const share = matchShare(root);
  const key = (share ? `//${share[2]}/${share[3]}` : root.replaceAll("\\", "/")).toLowerCase();
  // Only a plain drive means something else without its final separator.
  return key.length > 2 ? key.replace(/^\/\/[?.]\/+(?=[a-z]:\/?$)/, "").replace(/\/?$/, "/") : key;
}
