import { spawnSync } from "node:child_process";
import { tmpdir } from "node:os";
import type { ParserOptions } from "oxc-parser";

/** A little less than a worker thread has, so that what passes here is safe wherever the caller runs. */
const STACK_MB = 3.75;

const PARSE = `
  const { path, source, options } = require("node:worker_threads").workerData;
  require(path).parseSync("source", source, options);`;

// A thrown error is no crash, and the real run will meet it again.
const IN_A_THREAD = `
  const workerData = JSON.parse(require("node:fs").readFileSync(0, "utf8"));
  const settings = { eval: true, workerData, resourceLimits: { stackSizeMb: ${STACK_MB} } };
  new (require("node:worker_threads").Worker)(${JSON.stringify(PARSE)}, settings).on("error", () => {});`;

/** Whether the parser at `path` gets through the source. It is tried in a process that may die of it. */
export function survivesParsing(path: string, source: string, options: ParserOptions): boolean {
  const { status, error } = spawnSync(process.execPath, ["-e", IN_A_THREAD], {
    input: JSON.stringify({ path, source, options }),
    stdio: ["pipe", "ignore", "ignore"],
    cwd: tmpdir(),
    env: { ...process.env, NODE_OPTIONS: "", ELECTRON_RUN_AS_NODE: "1" },
    windowsHide: true,
  });
  if (error) throw error;
  return status === 0;
}
