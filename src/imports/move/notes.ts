import { childOf, disk, fromCwd, isWithin } from "../disk/paths";
import { groupBy } from "../memo";
import { listFolder } from "../open/list";
import type { Project } from "../open/project";
import { isSourceFile } from "../scan/source";
import { extensionOf } from "../specifier";
import type { Relocation } from "./relocation";

// Notes about the files that move, apart from the paths in them.

/** Test runners find these by the name and the folder of another file. */
const COMPANION_FOLDERS = ["__mocks__", "__snapshots__"];

function andOthers({ length }: readonly unknown[]): string {
  return length > 1 ? ` The same is true of ${length - 1} more.` : "";
}

/** Source that moves although it is ignored or excluded is not read. */
export function noteSkipped({ files, tree }: Project, { moves, findings }: Relocation): void {
  const read = new Set(files);
  for (const { from } of moves.list) {
    const inside = tree.isFolder(from)
      ? listFolder(from, tree, { wantsFile: isSourceFile }).files
      : [from].filter(isSourceFile);
    const skipped = inside.filter((file) => !read.has(file));
    const message = `this file moves but is ignored or excluded, so its imports were not updated.${andOthers(skipped)}`;
    if (skipped.length) findings.add("skipped", skipped[0], message);
  }
}

export function noteIgnoredDestinations({ now, later, moves, movedFiles, findings }: Relocation): void {
  const message = "git ignores this location, so it will not add the files here, and later runs will not read them.";
  const hidden = movedFiles.filter((file) => later.ignoreRules.coversFile(moves.forward(file)));
  for (const [from, files] of groupBy(hidden, (file) => moves.moveOf(file)?.from)) {
    const isWhole = now.tree.isFolder(from) && later.ignoreRules.coversFolder(moves.forward(from));
    findings.add("skipped", isWhole ? from : files[0], isWhole ? message : message + andOthers(files));
  }
}

/** Mocks and snapshots that do not move together with the file that they belong to. */
export function noteCompanions({ now: { tree }, moves, movedFiles, findings }: Relocation): void {
  const stemOf = (name: string): string => {
    const own = name.replace(/\.snap$/, "");
    return own.slice(0, own.length - extensionOf(own).length);
  };
  for (const [folder, files] of groupBy(movedFiles.filter(isSourceFile), disk.dirname)) {
    const byStem = new Map(files.map((file) => [stemOf(disk.basename(file)), moves.forward(file)]));
    for (const kind of COMPANION_FOLDERS.filter((name) => tree.entries(folder).has(name))) {
      for (const name of tree.entries(childOf(folder, kind)).keys()) {
        const [companion, owner] = [childOf(folder, `${kind}/${name}`), byStem.get(stemOf(name))];
        if (!owner) continue;
        const newName = stemOf(disk.basename(owner)) + name.slice(stemOf(name).length);
        const expected = childOf(disk.dirname(owner), `${kind}/${newName}`);
        if (moves.forward(companion) === expected) continue;
        findings.add("mention", companion, `this belongs to a file that moved. Move it to ${fromCwd(expected)}`);
      }
    }
  }
}

/** Source that the compiler no longer includes, and JavaScript that Node would load as another kind of module. */
export function noteChangedSurroundings({ now, later, moves, movedFiles, findings }: Relocation): void {
  const sources = movedFiles.filter(isSourceFile);
  const lostOwnerOf = (file: string): string | undefined => {
    const owner = now.configs.ownerOf(file);
    return owner?.includes(file) && !later.configs.ownerOf(moves.forward(file)) ? owner.file : undefined;
  };
  for (const [config, files] of groupBy(sources, lostOwnerOf)) {
    const message = `this no longer includes ${fromCwd(moves.forward(files[0]))}.${andOthers(files)} Update "include"`;
    findings.add("config", config, message);
  }
  const isModule = (view: typeof now, file: string): boolean =>
    Boolean(view.configs.manifestsOf(disk.dirname(file))[0]?.isModule);
  const retyped = sources.filter(
    (file) => /\.[jt]sx?$/.test(file) && isModule(now, file) !== isModule(later, moves.forward(file)),
  );
  const message = `the package.json above its new location has another "type", so Node loads this file differently.`;
  if (retyped.length) findings.add("config", retyped[0], message + andOthers(retyped));
}

/** The links in `node_modules` point at a package's old folder until it is installed again. */
export function noteInstalledPackages({ now: { tree, root }, moves, workspace, findings }: Relocation): void {
  const installs = [root, ...workspace.packages.map(({ folder }) => folder)].filter((folder) =>
    tree.entries(folder).has("node_modules"),
  );
  for (const { file, folder, name } of workspace.packages.filter((manifest) => moves.isMoved(manifest.file))) {
    const isLinked = (at: string): boolean =>
      isWithin(folder, at) || tree.entry(childOf(at, `node_modules/${name}`)) !== undefined;
    if (installs.some(isLinked))
      findings.add("link", file, "this package moved. Install again to update the links in node_modules");
  }
}
