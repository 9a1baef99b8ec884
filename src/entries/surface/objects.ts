import * as posixSurface from "./posix";
import * as win32Surface from "./win32";

/** As on `node:path`, each flavor's object leads to these two. */
export interface Platforms {
  readonly posix: typeof posixSurface & Platforms;
  readonly win32: typeof win32Surface & Platforms;
}

/** A flavor as one plain object. Calls are marked pure, so that a bundle that names none drops them all. */
export function asObject<Surface extends object>(surface: Surface): Surface & Platforms {
  return {
    ...surface,
    get posix() {
      return posix;
    },
    get win32() {
      return win32;
    },
  };
}

export const posix: Platforms["posix"] = /* @__PURE__ */ asObject(posixSurface);
export const win32: Platforms["win32"] = /* @__PURE__ */ asObject(win32Surface);
