import { createRequire } from "node:module";
import { parentPort, workerData } from "node:worker_threads";
import type * as Oxc from "oxc-parser";
import type { Fault, Job } from "./protocol";

/** The same fault may be reported a million times. */
const MAX_FAULTS = 2;

const { path, source, options }: Job = workerData;
const oxc: typeof Oxc = createRequire(import.meta.url)(path);
const result = oxc.parseSync("source", source, options);
const faults = new Map<string, Fault>();
for (const { severity, message, labels } of result.errors) {
  if (severity === "Error" && !faults.has(message)) faults.set(message, { message, offset: labels[0]?.start ?? 0 });
}
// The tree is built when it is first read, and that needs memory too.
if (result.program) parentPort?.postMessage([...faults.values()].slice(0, MAX_FAULTS));
