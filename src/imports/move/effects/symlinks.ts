import { existsSync, readlinkSync } from "node:fs";
import { listFolder } from "../../disk/list";
import { disk, fromCwd } from "../../disk/paths";
import type { Project } from "../../open/project";
import type { Relocation } from "../model/relocation";

/** Reports each symbolic link that works now, and would point at nothing or at something else after the move. */
export function reportBrokenSymlinks(
  { symlinks, tree }: Project,
  { moves, destinationOf, findings }: Relocation,
): void {
  // A link in what moves counts even if it is ignored.
  const moving = moves.list.flatMap(({ from }) => {
    if (tree.entry(from)?.isSymbolicLink()) return [from];
    return tree.isFolder(from) ? listFolder(from, tree, { wantsFile: () => true }).symlinks : [];
  });
  for (const link of new Set([...symlinks, ...moving])) {
    if (!existsSync(link)) continue;
    const written = readlinkSync(link);
    const [folder, newFolder] = [disk.dirname(link), disk.dirname(moves.forward(link))];
    const expected = destinationOf(disk.resolve(folder, written));
    if (disk.resolve(newFolder, written) === expected) continue;
    const remedy = `Pass --force, and then point it at ${disk.relative(newFolder, expected)}`;
    const message = `this symbolic link would no longer reach ${fromCwd(expected)}. ${remedy}`;
    findings.add("breaks", link, message, 1, written);
  }
}
