// Loaded before the command. It stops the process at the change to the disk that STOP_AT counts to: by a kill
// once the change is made, or with STOP_BY=error by failing it.
const fs = require("node:fs");

const CHANGES = ["writeFileSync", "renameSync", "mkdirSync", "rmSync"];
let count = 0;

function stopping(change) {
  return (...args) => {
    if (++count !== Number(process.env.STOP_AT)) return change(...args);
    if (process.env.STOP_BY === "error") throw Object.assign(new Error("no space left"), { code: "ENOSPC" });
    change(...args);
    process.kill(process.pid, "SIGKILL");
  };
}

for (const name of CHANGES) fs[name] = stopping(fs[name]);
const { openSync } = fs;
const create = stopping(openSync);
fs.openSync = (path, flags, mode) => (flags === "wx" ? create : openSync)(path, flags, mode);
require("node:module").syncBuiltinESMExports();
