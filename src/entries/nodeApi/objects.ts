import * as posixApi from "./posix";
import * as win32Api from "./win32";

/** As in `node:path`, the object of each flavor has these two properties. */
export interface Platforms {
  readonly posix: typeof posixApi & Platforms;
  readonly win32: typeof win32Api & Platforms;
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

export const posix: Platforms["posix"] = /* @__PURE__ */ asObject(posixApi);
export const win32: Platforms["win32"] = /* @__PURE__ */ asObject(win32Api);
