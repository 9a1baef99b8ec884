import { resolveDots } from "../../utils/dots";
import { hostCwdOnDrive } from "../../utils/host";
import { routeBetween } from "../../utils/route";
import { concatParts, isSeparatorAt } from "../../utils/separators";
import { rootLength, splitDevice } from "./root";

// What win32 and slash share.

/** Concatenates so that only the first part can open a share: `\` and `\a\b` do not make `\\a\b`. */
export function concatWindowsParts(parts: readonly string[], sep: string): string {
  const joined = concatParts(parts, sep);
  const mayOpenShare = isSeparatorAt(joined, 1, true) && !/^[\\/]{2}[^\\/]/.test(parts.find((part) => part) as string);
  return mayOpenShare ? joined.replace(/^[\\/]+/, sep) : joined;
}

/**
 * Reads the parts from right to left, then the working directory, until it has a root and a device.
 * `spell` rewrites a path with `sep` alone.
 */
export function resolveWindowsParts(
  cwd: string | undefined,
  parts: readonly string[],
  sep: string,
  dots: RegExp,
  spell: (path: string) => string,
): string {
  let device = "";
  let tail = "";
  let isRooted = false;
  for (let index = parts.length - 1; index >= -1; index--) {
    const [ownDevice, rest] = splitDevice(spell(index < 0 ? (cwd ?? hostCwdOnDrive(device)) : parts[index]), sep);
    // A root written `/` is complete, as on POSIX. One written `\` still needs a drive.
    const namesPlace = ownDevice || rest[0] === "/";
    if (device && namesPlace && ownDevice.toLowerCase() !== device.toLowerCase()) continue;
    device ||= ownDevice;
    if (rest && !isRooted) {
      tail = tail ? rest + sep + tail : rest;
      isRooted = rest[0] === sep;
    }
    if (isRooted && (device || namesPlace)) break;
  }
  return device + resolveDots(isRooted ? tail : sep + tail, sep, dots);
}

/** The route between two resolved paths, or `to` where their roots differ. */
export function windowsRoute(from: string, to: string, sep: string, ignoreCase: boolean): string {
  return routeBetween(from, to, sep, Math.max(rootLength(from), rootLength(to)), ignoreCase);
}
