import { execFileSync } from "node:child_process";
import { median } from "./measure.mjs";

function importTime(name) {
  const script = `const start = performance.now(); await import("${name}"); console.log(performance.now() - start);`;
  const cwd = new URL("..", import.meta.url);
  return Number(execFileSync(process.execPath, ["--input-type=module", "-e", script], { cwd, encoding: "utf8" }));
}

/** The median milliseconds of `import` in a new process, with the packages taking turns. */
export function coldImports(names) {
  const rounds = Array.from({ length: 31 }, () => names.map(importTime));
  return names.map((_, index) => median(rounds.map((round) => round[index])));
}
