import { codedError } from "../../utils/errors";

// The host's own `URL`, which not every host has.

export function hasUrl(): boolean {
  return typeof URL === "function";
}

/** React Native's `URL` gives `/` as the path of every `file:` URL, and no host. */
export function readsFileUrls(): boolean {
  return hasUrl() && new URL("file:///a").pathname === "/a";
}

export function missingGlobal(name: string): TypeError {
  return codedError("ERR_NO_URL", `a standard global ${name}`, "none on this host: load a polyfill");
}

/** `new URL`, with the same error in every runtime. */
export function createUrl(input: string, base?: string): URL {
  if (!hasUrl()) throw missingGlobal("URL");
  try {
    return new URL(input, base);
  } catch {
    throw codedError("ERR_INVALID_URL", "a URL", base ? `${input} from ${base}` : input);
  }
}

/** A `URL` whose `host` and `pathname` can be trusted. */
export function createFileUrl(input: string): URL {
  if (!readsFileUrls()) throw missingGlobal("URL");
  return createUrl(input);
}
