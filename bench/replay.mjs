// Replays recorded calls of `node:path`, and prints the results as JSON.
//   node bench/replay.mjs CALLS.json
import { readFileSync } from "node:fs";
import nodePath from "node:path";
import * as root from "omnipath-fn";
import * as posix from "omnipath-fn/posix";
import { replayOf } from "./callSites.mjs";
import { compare } from "./measure.mjs";

const FLOORS = { "npm ls --all, /posix": 2.7, "npm ls --all, root": 2.2 };

const results = Object.entries(JSON.parse(readFileSync(process.argv[2], "utf8"))).flatMap(([program, calls]) => {
  const { rows, call } = replayOf(calls);
  return Object.entries({ "/posix": posix, root }).map(([entry, library]) => {
    const name = `${program}, ${entry}`;
    const peer = { name: "node:path", lib: nodePath.posix, call };
    return { name, floor: FLOORS[name] ?? 1, ...compare({ lib: { ...library }, call }, [peer], rows) };
  });
});
console.log(JSON.stringify(results));
