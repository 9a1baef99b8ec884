import { codedError } from "../../utils/errors";
import { hostClass } from "../../utils/host";

// The host's own `URL`, which not every host has.

/** The class that passed the trial, which takes as long as any other `new URL`. A polyfill may come later. */
let standardUrl: unknown;

/** React Native's `URL` gives `/` as the path of every `file:` URL, and only pastes a link to its base. */
export function hasStandardUrl(): boolean {
  if (!hostClass("URL")) return false;
  if (URL !== standardUrl && new URL("file:///a").pathname === "/a") standardUrl = URL;
  return URL === standardUrl;
}

/** Says what the host lacks, so that the input is not blamed. */
export function assertGlobal(name: "URL" | "URLSearchParams", isUsable: unknown = hostClass(name)): void {
  if (!isUsable) throw codedError("ERR_NO_URL", `a global ${name} or a polyfill`, "none");
}

function tryUrl(input: string, base?: string): URL | undefined {
  try {
    return new URL(input, base);
  } catch {
    return undefined;
  }
}

/** `new URL`, with the same error in every runtime. The error shows `shown` as the input. */
export function createUrl(input: string, base?: string, shown = input): URL {
  assertGlobal("URL", hasStandardUrl());
  const url = tryUrl(input, base);
  if (url) return url;
  // A base that works is not at fault, and may come from the working directory, which no message may reveal.
  throw codedError("ERR_INVALID_URL", "a URL", base && !tryUrl(".", base) ? `${shown} from ${base}` : shown);
}
