import { readFileSync, writeSync } from "node:fs";
import { Worker } from "node:worker_threads";
import { type Job, STARTED, TOO_BIG } from "./protocol";

/** A little less than a worker thread has, so that what passes here is safe wherever the caller runs. */
const STACK_MB = 3.75;
const MAX_RSS = 850 * 1024 * 1024;
const WATCH_MS = 10;
const [STDIN, STDOUT] = [0, 1];

/** An exit would wait for the parser, which is native code and cannot be interrupted. */
function end(verdict: string): void {
  writeSync(STDOUT, verdict);
  process.kill(process.pid, "SIGKILL");
}

const workerData: Job = JSON.parse(readFileSync(STDIN, "utf8"));
writeSync(STDOUT, STARTED);
// The parser runs in a thread, so that this one can watch its memory.
new Worker(new URL("./parse.mjs", import.meta.url), { workerData, resourceLimits: { stackSizeMb: STACK_MB } })
  .on("message", (faults) => end(JSON.stringify(faults)))
  // A thrown error is not a crash, and the real run will get it again.
  .on("error", () => end("[]"));
setInterval(() => process.memoryUsage.rss() > MAX_RSS && end(TOO_BIG), WATCH_MS);
