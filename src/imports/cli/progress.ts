import type { ProjectOptions } from "../types";

const CLEAR_LINE = "\r\x1b[K";
const PAUSE_MS = 100;
const VERBS = { read: "Reading", write: "Writing" };

/** One line that counts the files on a terminal. A pipe gets nothing. */
export function progressOn(stream: NodeJS.WriteStream): Pick<ProjectOptions, "onProgress"> & { clear: () => void } {
  if (!stream.isTTY || process.env.TERM === "dumb") return { onProgress: undefined, clear: () => {} };
  let shownAt: number | undefined;
  return {
    onProgress: ({ phase, done, total }) => {
      if (shownAt !== undefined && performance.now() - shownAt < PAUSE_MS) return;
      shownAt = performance.now();
      stream.write(`${CLEAR_LINE}${VERBS[phase]} ${done}/${total}`);
    },
    clear: () => {
      if (shownAt !== undefined) stream.write(CLEAR_LINE);
    },
  };
}
