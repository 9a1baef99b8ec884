import { codedError } from "../../utils/errors";
import { hostClass } from "../../utils/host";

// Access to the runtime's `URL` class, which some runtimes do not have.

/** The class that passed the test, which costs as much as any `new URL`. A polyfill may replace the class later. */
let standardUrl: unknown;

/** React Native's `URL` returns `/` as the path of every `file:` URL, and only appends a link to its base. */
export function hasStandardUrl(): boolean {
  if (!hostClass("URL")) return false;
  if (URL !== standardUrl && new URL("file:///a").pathname === "/a") standardUrl = URL;
  return URL === standardUrl;
}

/** Throws an error that says what the runtime is missing, so that the user does not suspect the input. */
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
  // A valid base is not the cause, and it may contain the working directory, which a message must not reveal.
  throw codedError("ERR_INVALID_URL", "a URL", base && !tryUrl(".", base) ? `${shown} from ${base}` : shown);
}
