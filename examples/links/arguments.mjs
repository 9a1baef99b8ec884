import { statSync } from "node:fs";
import { basename, fromUrl, relative, resolve } from "omnipath-fn";

const USAGE = "Usage: npm run example -- [folder] [--all]";
/** An installed package. Its README links to some files that were not published with it. */
const DEFAULT_FOLDER = fromUrl(resolve(import.meta.url, "../../node_modules/picomatch"));

export function fail(message) {
  console.error(message);
  process.exit(1);
}

function assertFolder(folder) {
  try {
    if (!statSync(folder).isDirectory()) fail(`"${folder}" is not a folder.\n${USAGE}`);
  } catch (error) {
    fail(error.code === "ENOENT" ? `The folder "${folder}" does not exist.\n${USAGE}` : error.message);
  }
}

export function readArguments() {
  // npm starts a script in the project's folder, but the user means the folder in which they typed the command.
  if (process.env.npm_lifecycle_event === "example" && process.env.INIT_CWD) process.chdir(process.env.INIT_CWD);

  const args = process.argv.slice(2);
  const folders = args.filter((arg) => arg !== "--all");
  const unexpected = folders.find((arg) => arg.startsWith("--")) ?? folders[1];
  if (unexpected !== undefined) fail(`Unexpected argument "${unexpected}".\n${USAGE}`);

  const folder = folders[0] ?? (relative(".", DEFAULT_FOLDER) || ".");
  assertFolder(folder);
  return { folder, folderName: basename(resolve(folder)) || "root", listAll: args.includes("--all") };
}
