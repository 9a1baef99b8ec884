import { spawnSync } from "node:child_process";
import { tmpdir } from "node:os";
import type { ParserOptions } from "oxc-parser";

/** A little less than a worker thread has, so that what passes here is safe wherever the caller runs. */
const STACK_MB = 3.75;
const MAX_RSS = 850 * 1024 * 1024;
const MAX_MS = 60_000;
const WATCH_MS = 10;
const STARTED = "started\n";
const TOO_BIG = "too big\n";
/** The same fault may be told a million times. */
const MAX_FAULTS = 2;

/** A syntax error. */
export interface Fault {
  message: string;
  offset: number;
}

/** The first faults that differ, or why the parser did not get through. */
export type Verdict = Fault[] | "too deep" | "too big" | "untried";

const PARSE = `
  const { parentPort, workerData: { path, source, options } } = require("node:worker_threads");
  const { errors, program } = require(path).parseSync("source", source, options);
  const faults = new Map();
  for (const { severity, message, labels } of errors) {
    if (severity === "Error" && !faults.has(message)) faults.set(message, { message, offset: labels[0]?.start ?? 0 });
  }
  parentPort.postMessage([...faults.values()].slice(0, ${MAX_FAULTS}));`;

// The parser runs in a thread, so that its memory can be watched. A thrown error is no crash, and the real run
// will meet it again.
const WATCH = `
  const { readFileSync, writeSync } = require("node:fs");
  const end = (verdict) => { writeSync(1, verdict); process.kill(process.pid, "SIGKILL"); };
  const workerData = JSON.parse(readFileSync(0, "utf8"));
  writeSync(1, ${JSON.stringify(STARTED)});
  const settings = { eval: true, workerData, resourceLimits: { stackSizeMb: ${STACK_MB} } };
  new (require("node:worker_threads").Worker)(${JSON.stringify(PARSE)}, settings)
    .on("message", (faults) => end(JSON.stringify(faults)))
    .on("error", () => end("[]"));
  setInterval(() => process.memoryUsage.rss() > ${MAX_RSS} && end(${JSON.stringify(TOO_BIG)}), ${WATCH_MS});`;

/** Tries the parser at `path` on the source, in a process that may die of it. */
export function tryParsing(path: string, source: string, options: ParserOptions): Verdict {
  const { stdout, error } = spawnSync(process.execPath, ["-e", WATCH], {
    input: JSON.stringify({ path, source, options }),
    stdio: ["pipe", "pipe", "ignore"],
    encoding: "utf8",
    timeout: MAX_MS,
    cwd: tmpdir(),
    env: { ...process.env, NODE_OPTIONS: "", ELECTRON_RUN_AS_NODE: "1" },
    windowsHide: true,
  });
  if (!stdout?.startsWith(STARTED)) return "untried";
  const verdict = stdout.slice(STARTED.length);
  if (error || verdict === TOO_BIG) return "too big";
  return verdict ? JSON.parse(verdict) : "too deep";
}
