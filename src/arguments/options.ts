import { assertObject, invalidValue } from "../utils/errors";
import type { Options, PathInput } from "../utils/types";

const NO_OPTIONS: Options = {};

/** Checks the options argument. A number is the index that `map` passes, and counts as none. */
export function readOptions<T extends Options>(options: T | number | undefined): T {
  if (options === undefined || typeof options === "number") return NO_OPTIONS as T;
  assertObject(options, "options");
  const { flavor = "auto" } = options;
  if (flavor !== "win32" && flavor !== "posix" && flavor !== "slash" && flavor !== "url" && flavor !== "auto") {
    throw invalidValue("flavor win32, posix, slash, url or auto", flavor);
  }
  return options;
}

/** Takes the options, if any, off the end of a rest parameter. What stays is checked as paths later. */
export function popOptions(args: (PathInput | Options)[]): Options {
  const last = args[args.length - 1];
  if (typeof last !== "object" || !last) return NO_OPTIONS;
  // Only a plain object of known options is not a misplaced path. Its prototype may be another realm's.
  for (const key in last) {
    if (key !== "flavor" && !/^(cwd|allowFileQuery|allowFileHash|ignoreCase|ignoreExts|maxSize|dot)$/.test(key))
      return NO_OPTIONS;
  }
  const isPlain = "flavor" in last || !Object.getPrototypeOf(Object.getPrototypeOf(last) ?? last);
  return isPlain ? readOptions(args.pop() as Options) : NO_OPTIONS;
}
