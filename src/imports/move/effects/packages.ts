import ignore from "ignore";
import type { Manifest } from "../../config/manifest";
import { childOf, disk, fromCwd, isWithin, pathBelow } from "../../disk/paths";
import { unlessBroken } from "../../errors";
import { groupBy, memo } from "../../memo";
import type { View } from "../../resolve/view";
import { aliasSpellings } from "../../spell/routes";
import type { Relocation } from "../model/relocation";
import { andOthers } from "./files";

// What a move changes for a package, apart from the paths in its package.json and the imports of it.

/** Node decides how to load these by the `type` of the nearest package.json. */
const DEPENDS_ON_TYPE = /\.[jt]sx?$/;
const GLOB_START = /^(!?)(\.?\/)?/;

function manifestAbove(file: string, view: View): Manifest | undefined {
  return unlessBroken(() => view.configs.manifestsOf(disk.dirname(file))[0]);
}

function noteChangedType({ before, after, moves, movedFiles, findings }: Relocation): void {
  const isModule = (file: string, view: View): boolean => Boolean(manifestAbove(file, view)?.isModule);
  const files = movedFiles.filter(
    (file) => DEPENDS_ON_TYPE.test(file) && isModule(file, before) !== isModule(moves.forward(file), after),
  );
  const message = `the package.json above its new location has another "type", so Node loads this file differently.`;
  if (files.length) findings.add("config", files[0], message + andOthers(files));
}

/** Returns the test of whether `files` lists a file. Its globs have the syntax of .gitignore, from the package's folder. */
function publishedTest({ folder, published }: Manifest): (file: string) => boolean {
  const globs =
    published &&
    ignore({ ignorecase: false, allowRelativePaths: true }).add(
      published.map((glob) => glob.replace(GLOB_START, "$1/")),
    );
  return (file) => !globs || globs.ignores(pathBelow(folder, file) ?? "");
}

/** Whether other packages can import a file through a pattern of `exports`, or by the package's name alone. */
function isEntry(file: string, { folder, entries }: Manifest, { lookup }: View): boolean {
  if (entries[0]?.origin === "package") return lookup.find(folder, "index")?.file === file;
  return entries.some((alias) => aliasSpellings(file, alias).length > 0);
}

/** Files that stay in their package, but that its users no longer get. */
function noteWithdrawn({ before, after, moves, movedFiles, findings }: Relocation): void {
  const testOf = memo(publishedTest);
  for (const [file, files] of groupBy(movedFiles, (moved) => manifestAbove(moved, before)?.file)) {
    if (moves.isMoved(file)) continue;
    const [old, next] = [before, after].map(({ configs }) => configs.manifestAt(file));
    const staying = files.filter((moved) => isWithin(old.folder, moves.forward(moved)));
    const note = (field: string, isLost: (moved: string) => boolean): void => {
      const lost = staying.filter(isLost);
      if (lost.length)
        findings.add("config", file, `${field} no longer covers ${fromCwd(moves.forward(lost[0]))}.${andOthers(lost)}`);
    };
    note('"files"', (moved) => testOf(old)(moved) && !testOf(next)(moves.forward(moved)));
    note('"main" or "exports"', (moved) => isEntry(moved, old, before) && !isEntry(moves.forward(moved), next, after));
  }
}

/** The links in `node_modules` point at a package's old folder until it is installed again. */
function noteInstalled({ before: { tree, root }, moves, workspace, findings }: Relocation): void {
  const folders = [root, ...workspace.packages.map(({ folder }) => folder)];
  const installs = folders.filter((folder) => tree.entries(folder).has("node_modules"));
  for (const { file, folder, name } of workspace.packages.filter((manifest) => moves.isMoved(manifest.file))) {
    const isLinked = (at: string): boolean =>
      isWithin(folder, at) || tree.entry(childOf(at, `node_modules/${name}`)) !== undefined;
    if (installs.some(isLinked))
      findings.add("link", file, "this package moved. Install again to update the links in node_modules");
  }
}

export function notePackageChanges(relocation: Relocation): void {
  noteChangedType(relocation);
  noteWithdrawn(relocation);
  noteInstalled(relocation);
}
