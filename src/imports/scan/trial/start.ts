import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { disk } from "../../disk/paths";
import { type Fault, type Job, STARTED, TOO_BIG } from "./protocol";

const MAX_MS = 60_000;

/** The first faults that differ, or why the parser did not finish. */
type Verdict = Fault[] | "too deep" | "too big" | "untried";

/** The built `watch.ts`. It is found through the package, so that this works from a user's bundle too. */
function findProgram(): string | undefined {
  try {
    const manifest = createRequire(import.meta.url).resolve("omnipath-fn/package.json");
    return disk.join(disk.dirname(manifest), "dist/trial/watch.mjs");
  } catch {
    return undefined;
  }
}

/** Tries the parser in another process, which may crash. */
export function tryParsing(job: Job): Verdict {
  const program = findProgram();
  if (!program) return "untried";
  const { stdout, error } = spawnSync(process.execPath, [program], {
    input: JSON.stringify(job),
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
