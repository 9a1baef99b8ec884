import { here, measure, table } from "./section.mjs";

function rewrite(contender, count) {
  const args = [here("rewrite.mjs"), contender, `${count}`];
  // pathkit opens all files at once and fails under the limit, so it runs without.
  const isLimited = contender !== "pathkit" && process.platform !== "win32";
  const run = () =>
    isLimited
      ? measure("sh", "-c", 'ulimit -n 256 && exec "$@"', "sh", process.execPath, ...args)
      : measure(process.execPath, ...args);
  const [best] = [run(), run(), run()].sort((a, b) => a.time - b.time);
  if (best.done !== count) throw new Error(`${contender} handled ${best.done} of ${count} files`);
  return best;
}

export function imports() {
  const rows = [1000, 10_000].map((count) => {
    const [ours, ...others] = ["ours", "parse", "pathkit"].map((contender) => rewrite(contender, count));
    return [
      count,
      Math.round(ours.time),
      Math.round(ours.megabytes),
      ...others.map(({ time }) => (ours.time / time).toFixed(1)),
    ];
  });
  return table(["files", "ms", "peak MB", "times parsing alone", "times pathkit's"], rows);
}
