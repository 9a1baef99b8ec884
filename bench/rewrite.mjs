// Times one contender on a generated tree and prints the result as JSON.
//   node bench/rewrite.mjs ours|pathkit|parse COUNT
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import * as pathkit from "@reliverse/pathkit";
import { convertImportsExt } from "omnipath-fn/imports";
import { parseSync } from "oxc-parser";

const [contender, count] = [process.argv[2], Number(process.argv[3])];
const FILES_IN_FOLDER = 50;
const nameOf = (index) => `folder${Math.floor((index % count) / FILES_IN_FOLDER)}/file${index % count}`;

/** About 3 kB of TypeScript: a package, five relative imports and a dozen functions. */
function sourceOf(index) {
  const imports = [1, 2, 3, 77, 301].map(
    (step, at) => `import { step0 as other${at} } from "../${nameOf(index + step)}";`,
  );
  const functions = Array.from(
    { length: 12 },
    (_, at) => `
/** Adds up the weights of the items that pass. */
export function step${at}(items: readonly { weight: number }[], limit = ${at}): number {
  return items.filter((item) => item.weight > limit).reduce((sum, item) => sum + other${at % 5}([item]), 0);
}`,
  );
  return ['import { useState } from "react";', ...imports, ...functions, ""].join("\n");
}

const targetDir = mkdtempSync(join(tmpdir(), "omnipath-fn-bench-"));
const files = Array.from({ length: count }, (_, index) => join(targetDir, `${nameOf(index)}.ts`));
const options = { targetDir, extFrom: "none", extTo: "js" };
const CONTENDERS = {
  ours: () => convertImportsExt(options),
  pathkit: () => pathkit.convertImportsExt(options),
  parse: () => files.map((file) => parseSync(file, readFileSync(file, "utf8")).errors.length),
};

try {
  for (const [index, file] of files.entries()) {
    if (index % FILES_IN_FOLDER === 0) mkdirSync(join(file, ".."));
    writeFileSync(file, sourceOf(index));
  }
  const start = performance.now();
  const { length: done } = await CONTENDERS[contender]();
  console.log(
    JSON.stringify({ done, time: performance.now() - start, megabytes: process.resourceUsage().maxRSS / 1024 }),
  );
} finally {
  rmSync(targetDir, { recursive: true });
}
