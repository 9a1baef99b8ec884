// Runs the cases in workerd, the runtime of Cloudflare Workers, as a worker that answers on localhost.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { RUNTIMES } from "../../scripts/runtimes.mjs";

const WORKER = `
  import { runModules } from "./test/runtimes/cases.mjs";
  export default { fetch: async (request) => Response.json(await runModules(await request.json())) };
`;

/** A worker has a `process`, and so a working directory, only with Node's compatibility flag. */
const SETUPS = [
  { name: "without Node's APIs", date: "2023-01-01", flags: [], folder: "/" },
  { name: "with nodejs_compat", date: "2025-10-01", flags: ["nodejs_compat"], folder: "/bundle" },
];

/** The worker can reach no network. The config lies one folder below the project, whose files it embeds. */
function configFor({ date, flags }) {
  const built = readdirSync(join(RUNTIMES, "../dist"), { recursive: true }).filter((file) => file.endsWith(".mjs"));
  const files = ["test/runtimes/cases.mjs", ...built.map((file) => `dist/${file.replaceAll("\\", "/")}`)];
  const modules = files.map((file) => `(name = "${file}", esModule = embed "../${file}")`);
  return `
    using Workerd = import "/workerd/workerd.capnp";
    const config :Workerd.Config = (
      services = [
        (name = "internet", network = (allow = [])),
        (name = "cases", worker = (
          compatibilityDate = "${date}",
          compatibilityFlags = ${JSON.stringify(flags)},
          modules = [(name = "worker.mjs", esModule = ${JSON.stringify(WORKER)}), ${modules.join(",\n")}],
        )),
      ],
      sockets = [(name = "http", address = "127.0.0.1:0", http = (), service = "cases")],
    );`;
}

async function runWith(program, setup) {
  const config = join(RUNTIMES, "workerd.capnp");
  writeFileSync(config, configFor(setup));
  const options = { cwd: RUNTIMES, stdio: ["ignore", "inherit", "inherit", "pipe"], timeout: 600_000 };
  const server = spawn(program, ["serve", "--control-fd=3", config], options);
  const ended = once(server, "exit");
  try {
    for await (const line of createInterface(server.stdio[3])) {
      const { event, port } = JSON.parse(line);
      if (event !== "listen") continue;
      const body = JSON.stringify({ flavor: "posix", folder: setup.folder });
      const response = await fetch(`http://127.0.0.1:${port}/`, { method: "POST", body });
      if (!response.ok) throw new Error(`the worker answered ${response.status}`);
      return await response.json();
    }
    throw new Error("it ended before it listened");
  } finally {
    server.kill("SIGKILL");
    await ended;
  }
}

/** One report for each setup. */
export async function runInWorkerd(program) {
  const version = execFileSync(program, ["--version"], { encoding: "utf8" }).split(/\s/)[1];
  const reports = [];
  for (const setup of SETUPS)
    reports.push({ version: `${version}, ${setup.name}`, results: await runWith(program, setup) });
  return reports;
}
