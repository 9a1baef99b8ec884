// Preloaded into a program, writes the calls it makes of `node:path` to a file in the folder RECORD_CALLS.
const { writeFileSync } = require("node:fs");
const { syncBuiltinESMExports } = require("node:module");
const path = require("node:path");
const { threadId } = require("node:worker_threads");

const NAMES = ["basename", "dirname", "extname", "isAbsolute", "join", "normalize", "parse", "relative", "resolve"];
const calls = [];
let isInCall = false;

for (const name of NAMES) {
  const original = path[name];
  path[name] = (...args) => {
    // `relative` calls `resolve`, which is Node's doing and not the program's.
    if (isInCall) return original(...args);
    if (args.every((arg) => typeof arg === "string")) calls.push({ name, args });
    isInCall = true;
    try {
      return original(...args);
    } finally {
      isInCall = false;
    }
  };
}
syncBuiltinESMExports();

process.on("exit", () => {
  writeFileSync(`${process.env.RECORD_CALLS}/${process.pid}-${threadId}.json`, JSON.stringify(calls));
});
