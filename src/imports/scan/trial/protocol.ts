import type { ParserOptions } from "oxc-parser";

// Source that might crash the parser is first tried in a process of its own. `start.ts` starts `watch.ts`, which
// runs `parse.ts` in a thread. This file has what they share.

export interface Job {
  /** The file of the parser's package. */
  path: string;
  source: string;
  options: ParserOptions;
}

/** A syntax error. */
export interface Fault {
  message: string;
  offset: number;
}

/** The process prints `STARTED`, and then `TOO_BIG` or the faults as JSON. If it crashes, it prints neither. */
export const STARTED = "started\n";
export const TOO_BIG = "too big\n";
