// Runs the Windows build of Node under Wine.
import { spawnSync } from "node:child_process";
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** Wine shows the machine's own files as drive Z:. */
export const onDriveZ = (path) => `Z:${path.replaceAll("/", "\\")}`;

/** Node under Wine cannot write to a pipe, so its output goes to files in this folder. */
function spawnToFiles(program, args, options, folder) {
  const files = ["stdout", "stderr"].map((name) => join(folder, name));
  const descriptors = files.map((file) => openSync(file, "w"));
  const { status, error } = spawnSync(program, args, { ...options, stdio: ["ignore", ...descriptors] });
  for (const descriptor of descriptors) closeSync(descriptor);
  if (error) throw error;
  const [stdout, stderr] = files.map((file) => readFileSync(file, "utf8"));
  return { status, stdout, stderr };
}

/** Calls `use` with a new Windows machine: the folder that is its drive C:, and a function that runs its Node. */
export function withWindows({ wine, windowsNode, windowsParser }, use) {
  // Outside the project: the prefix contains a link to `/`, which a tool that scans the project would follow.
  const prefix = mkdtempSync(join(tmpdir(), "omnipath-fn-wine-"));
  const env = {
    ...process.env,
    WINEPREFIX: prefix,
    WINEDEBUG: "-all",
    WINEDLLOVERRIDES: "mscoree,mshtml=",
    // npm installed only this machine's binary of oxc-parser.
    NAPI_RS_NATIVE_LIBRARY_PATH: onDriveZ(windowsParser),
  };
  const options = { env, stdio: "ignore", timeout: 600_000 };
  const node = (args, given) =>
    spawnToFiles(wine, [windowsNode, ...args], { ...options, cwd: given.cwd, env: { ...env, ...given.env } }, prefix);
  try {
    // Node does not start on the older Windows that Wine presents by default.
    spawnSync(wine, ["winecfg", "-v", "win10"], options);
    return use({ driveC: join(prefix, "drive_c"), node });
  } finally {
    spawnSync("wineserver", ["--wait"], options);
    rmSync(prefix, { recursive: true, force: true });
  }
}
