import * as posixSurface from "./posix";
import * as win32Surface from "./win32";

/** As in `node:path`, the object of each flavor has these two properties. */
export interface Platforms {
  readonly posix: typeof posixSurface & Platforms;
  readonly win32: typeof win32Surface & Platforms;
}

/** Returns a flavor as one plain object. The calls are marked pure, so that a bundler can drop unused objects. */
export function asObject<NodeApi extends object>(nodeApi: NodeApi): NodeApi & Platforms {
  return {
    ...nodeApi,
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
