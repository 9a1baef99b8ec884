// Run by Deno with no permission. Its argument is the working directory, and it reports on standard output.
import { compare, runModules } from "./cases.mjs";

const PERMISSIONS = ["env", "ffi", "net", "read", "run", "sys", "write"];
const granted = () => PERMISSIONS.filter((name) => Deno.permissions.querySync({ name }).state === "granted");

const results = await runModules({ flavor: Deno.build.os === "windows" ? "win32" : "posix", folder: Deno.args[0] });
results.push(compare("the permissions granted", granted, []));
console.log(JSON.stringify({ version: `${Deno.version.deno}, with no permission`, results }));
