// Runs real programs and collects the calls that they make of `node:path`.
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { here } from "./section.mjs";

/** Each runs in this project. unbuild builds it anew, so nothing else may be reading `dist`. */
const PROGRAMS = {
  "npm ls --all": "npm ls --all",
  vitest: "node node_modules/vitest/vitest.mjs run test/fns/join test/fns/resolve test/arguments/paths",
  unbuild: "node node_modules/unbuild/dist/cli.mjs",
};

function callsOf(command, folder) {
  mkdirSync(folder);
  const env = {
    ...process.env,
    RECORD_CALLS: folder,
    NODE_OPTIONS: `--require ${JSON.stringify(here("recorder.cjs"))}`,
  };
  const { stderr } = spawnSync(command, { cwd: here(".."), env, shell: true, stdio: ["ignore", "ignore", "pipe"] });
  const calls = readdirSync(folder).flatMap((file) => JSON.parse(readFileSync(join(folder, file), "utf8")));
  if (calls.length < 1000) throw new Error(`${command} made only ${calls.length} calls: ${stderr}`);
  return calls;
}

/** For each program, its calls as `{ name, args }`, in the order in which they came. */
export function recordCalls() {
  const scratch = mkdtempSync(join(tmpdir(), "omnipath-fn-calls-"));
  try {
    const entries = Object.entries(PROGRAMS);
    return Object.fromEntries(entries.map(([name, command], at) => [name, callsOf(command, join(scratch, `${at}`))]));
  } finally {
    rmSync(scratch, { recursive: true });
  }
}
