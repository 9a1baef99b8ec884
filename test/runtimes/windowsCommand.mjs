// Runs the command on Windows and on this machine, and compares the exit status, the output and every file.
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import { isDeepStrictEqual } from "node:util";
import { compare } from "./cases.mjs";
import { JOBS, STOPPED_JOB } from "./windowsJobs.mjs";
import { onDriveZ } from "./windowsWine.mjs";

const COMMAND = fileURLToPath(new URL("../../dist/cli.mjs", import.meta.url));
const STOPPER = fileURLToPath(new URL("../imports/stopAt.cjs", import.meta.url));

const LINUX = {
  parent: realpathSync(tmpdir()),
  separator: "/",
  ownPath: (path) => path,
  projectPath: (folder) => folder,
  node: (args, { cwd, env }) =>
    spawnSync(process.execPath, args, { cwd, env: { ...process.env, ...env }, encoding: "utf8" }),
};

/** The command is on drive Z:, and the projects are on drive C:. */
function asSystem({ driveC, node }) {
  return {
    parent: driveC,
    separator: "\\",
    ownPath: onDriveZ,
    projectPath: (folder) => `C:\\${basename(folder)}`,
    node,
  };
}

/** Every file and folder, read from Linux, which shows the real letter case. In Latin-1, a character is a byte. */
function snapshot(folder) {
  const entries = readdirSync(folder, { recursive: true, withFileTypes: true }).map((entry) => {
    const path = join(entry.parentPath, entry.name);
    return [relative(folder, path), entry.isFile() ? readFileSync(path, "latin1") : null];
  });
  return Object.fromEntries(entries.sort());
}

/** Runs a job in a new project: once for each item of `stops`, which is the step to fail at, or 0 for none. */
function runJob(system, job, stops = [0]) {
  const cwd = mkdtempSync(join(system.parent, "omnipath-fn project-"));
  try {
    for (const [name, text] of Object.entries(job.files)) {
      mkdirSync(dirname(join(cwd, name)), { recursive: true });
      writeFileSync(join(cwd, name), text);
    }
    const before = snapshot(cwd);
    const spell = (arg) => arg.replaceAll("\\", system.separator).replace("<project>", system.projectPath(cwd));
    const command = [system.ownPath(COMMAND), ...job.args.split(" ").map(spell), "--json"];
    return stops.map((step) => {
      const args = step ? ["--require", system.ownPath(STOPPER), ...command] : command;
      const { status, stdout, stderr } = system.node(args, { cwd, env: { STOP_AT: `${step}`, STOP_BY: "error" } });
      const files = snapshot(cwd);
      return { status, stdout, stderr, files, writes: !isDeepStrictEqual(files, before) };
    });
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
}

function compareRuns(what, onWindows, onLinux) {
  const parts = ["status", "stdout", "stderr", "files"];
  return parts.map((part) => compare(`${what}: ${part}`, () => onWindows[part], onLinux[part]));
}

function compareJob(windows, job) {
  const [[onWindows], [onLinux]] = [windows, LINUX].map((system) => runJob(system, job));
  // Otherwise the two runs could agree because both failed.
  const outcome = compare(`${job.args}: on Linux`, () => [onLinux.status, onLinux.writes], [job.status, job.writes]);
  return [outcome, ...compareRuns(job.args, onWindows, onLinux)];
}

function compareStoppedJob(windows, job) {
  const [unstopped] = runJob(LINUX, job);
  const results = [];
  for (let step = 1; ; step++) {
    const [onLinux] = runJob(LINUX, job, [step]);
    if (!onLinux.stderr.includes("no space left"))
      return [...results, compare(`${job.args}: stops at several steps`, () => step > 6, true)];
    const [stopped, finished] = runJob(windows, job, [step, 0]);
    results.push(
      ...compareRuns(`${job.args}, stopped at step ${step}`, stopped, onLinux),
      ...compareRuns(`${job.args}, finished after step ${step}`, finished, unstopped),
    );
  }
}

export function compareCommand(machine) {
  const windows = asSystem(machine);
  const results = [...JOBS.flatMap((job) => compareJob(windows, job)), ...compareStoppedJob(windows, STOPPED_JOB)];
  return { version: "against Linux, the command", results };
}
