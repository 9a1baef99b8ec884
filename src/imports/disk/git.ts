import { spawnSync } from "node:child_process";
import { disk, parentOf, pathBelow, upFrom } from "../disk/paths";
import { caselessName, type Tree } from "../disk/tree";
import { memo } from "../memo";
import { isIgnoredWhole, rulesFor } from "./ignored";

/** A repository's config may name a program for `core.fsmonitor`, which must not be run. */
const LIST_FILES = "-c core.fsmonitor= ls-files -z --cached --others --exclude-standard --exclude=node_modules".split(
  " ",
);
/** In a git hook these are set, and would point git at another repository than the folder's. */
const HOOK_VARIABLES = ["GIT_DIR", "GIT_WORK_TREE", "GIT_INDEX_FILE", "GIT_COMMON_DIR", "GIT_PREFIX"];

/**
 * The files below a folder that git tracks or would add, and their folders. Letter case is folded, because on
 * macOS and Windows git may spell a name differently from the disk. It is `undefined` if git has no answer.
 */
function listedByGit(folder: string): Set<string> | undefined {
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !HOOK_VARIABLES.includes(name)));
  // Not `cwd`: Windows would look for git.exe there first.
  const { status, stdout } = spawnSync("git", ["-C", folder, ...LIST_FILES], {
    env,
    encoding: "utf8",
    stdio: ["ignore", "pipe", "ignore"],
    maxBuffer: Infinity,
    windowsHide: true,
  });
  if (status !== 0 || !stdout) return undefined;
  const paths = new Set<string>();
  for (const file of caselessName(stdout).split("\0")) {
    for (let end = file.length; end > 0 && !paths.has(file.slice(0, end)); end = file.lastIndexOf("/", end - 1)) {
      paths.add(file.slice(0, end));
    }
  }
  return paths;
}

/** Returns the test of whether a path below `root` is ignored. Git decides where it can, and the rules elsewhere. */
export function ignoreTest(root: string, tree: Tree): (path: string, isFolder: boolean) => boolean {
  const rules = rulesFor(root, tree);
  const isRepository = (folder: string): boolean => tree.entries(folder).has(".git");
  const listOf = memo((top: string) => (upFrom(top).some(isRepository) ? listedByGit(top) : undefined));
  const topOf: (folder: string) => string = memo((folder) =>
    folder === root || isRepository(folder) ? folder : topOf(parentOf(folder) ?? root),
  );
  // Git lists only the tracked files of an ignored folder.
  const isRootIgnored = isIgnoredWhole(root, tree);
  return (path, isFolder) => {
    const top = topOf(disk.dirname(path));
    const listed = listOf(top);
    if (listed?.has(caselessName(pathBelow(top, path) ?? ""))) return false;
    if (listed && !(top === root && isRootIgnored)) return true;
    return isFolder ? rules.coversFolder(path) : rules.coversFile(path);
  };
}
