// Run by Bun and Node. It reports to the file named by its argument, since Node under Wine cannot write to a pipe.
import { writeFileSync } from "node:fs";
import process from "node:process";
import { runModules } from "./cases.mjs";

const isWindows = process.platform === "win32";
const results = await runModules({ flavor: isWindows ? "win32" : "posix", folder: process.cwd() });
if (isWindows) results.push(...(await import("./windows.mjs")).compareWithNode());
const disk = isWindows ? (await import("./windowsDisk.mjs")).compareWithDisk() : [];

const version = process.versions.bun ?? process.versions.node;
writeFileSync(process.argv[2], JSON.stringify([{ version: `${version} on ${process.platform}`, results }, ...disk]));
