// Imports a library, replays batches of calls with it, and prints the milliseconds elapsed after each step as JSON.
//   node newProcess.mjs LIBRARY [REPLAY.json]
// cold.mjs copies this file, measure.mjs and an empty module to a folder in which the libraries are installed.
import { readFileSync } from "node:fs";
import { compileLoop } from "./measure.mjs";

const [library, file] = process.argv.slice(2);
const { call, rows, batchSize, batches } = file ? JSON.parse(readFileSync(file, "utf8")) : { batches: 0 };
// The calls start again from the first when they run out.
const work = Array.from({ length: batches }, (_, batch) =>
  Array.from({ length: batchSize }, (_, at) => rows[(batch * batchSize + at) % rows.length]),
);

// The first dynamic import starts parts of Node's loader, which is not the library's cost.
await import("./empty.mjs");

const start = performance.now();
const lib = await import(library);
const elapsed = [performance.now() - start];
const replay = file && compileLoop({ lib: { ...lib }, call }, ["site", "args"]);
for (const batch of work) {
  if (!replay(batch)) throw new Error(`${library} returned only empty results`);
  elapsed.push(performance.now() - start);
}
console.log(JSON.stringify(elapsed));
