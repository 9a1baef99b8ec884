// The section on speed: every comparison, on each runtime that is installed.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { findRuntimes } from "../scripts/runtimes.mjs";
import { drawChart } from "./chart.mjs";
import { recordCalls } from "./record.mjs";
import { here, machine, measure, table } from "./section.mjs";

function measureOn([name, program], callsFile) {
  const version = execFileSync(program, ["--version"], { encoding: "utf8" }).trim().replace("v", "");
  return {
    runtime: `${name} ${version}`,
    replayed: measure(program, here("replay.mjs"), callsFile),
    entries: measure(program, here("entries.mjs")),
    functions: measure(program, here("functions.mjs")),
  };
}

/** A row for each comparison and a column for each runtime. The floors are for the first. */
function rowsTable(title, runs, key) {
  const rows = runs[0][key].map(({ name, peer, ratio, floor }, index) => [
    name,
    peer,
    ...runs.map((run) => run[key][index].ratio.toFixed(2)),
    floor > 1 ? `${floor}${ratio < floor ? " (missed)" : ""}` : "",
  ]);
  return table([title, "peer", ...runs.map(({ runtime }) => runtime), "floor"], rows);
}

function entriesTable({ runtime, entries }, index) {
  const names = entries[0].results.map(({ fn }) => fn);
  const rows = entries.map(({ name, mean, results, floors }) => {
    const ratios = names.map((fn) => results.find((result) => result.fn === fn)?.ratio.toFixed(2) ?? "");
    const holds = mean >= floors[0] && results.every(({ ratio }) => ratio >= floors[1]);
    return [
      name,
      `**${mean.toFixed(2)}**`,
      ...ratios,
      ...(index ? [] : [`${floors.join(", ")}${holds ? "" : " (missed)"}`]),
    ];
  });
  return table([runtime, "mean", ...names, ...(index ? [] : ["floors"])], rows);
}

export function ratios({ shouldWrite }) {
  const { newestNode, bun } = findRuntimes();
  const runtimes = [
    ["Node", process.execPath],
    ["Node", newestNode],
    ["Bun", bun],
  ].filter(([, program]) => program);
  const scratch = mkdtempSync(join(tmpdir(), "omnipath-fn-bench-"));
  const callsFile = join(scratch, "calls.json");
  try {
    const calls = recordCalls();
    writeFileSync(callsFile, JSON.stringify(calls));
    const runs = runtimes.map((runtime) => measureOn(runtime, callsFile));
    if (shouldWrite) writeFileSync(here("../docs/performance.svg"), drawChart(runs[0]));
    const counts = Object.entries(calls).map(([program, { length }]) => `${length} of ${program}`);
    return [
      "### Recorded calls",
      rowsTable("program, entry", runs, "replayed"),
      "### The functions of node:path",
      ...runs.map(entriesTable),
      "### Other functions and inputs",
      rowsTable("work", runs, "functions"),
      `Measured on ${machine()}. The calls are ${counts.join(", ")}.`,
    ].join("\n\n");
  } finally {
    rmSync(scratch, { recursive: true });
  }
}
