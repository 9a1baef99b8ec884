import { isWithin } from "../disk/paths";
import type { Draft } from "../report/findings";
import { isResolved, resolveSpecifier, withOnly } from "../resolve/resolution";
import { type Guess, remedyFor, resolveWith } from "../resolve/unknownAliases";
import { noteLostPackage } from "../rules/packageImport";
import type { Relocation } from "./relocation";

/** Reports an import through an unknown alias if the file that it probably refers to moves. Returns whether it did. */
export function reportBrokenGuess(draft: Draft, guess: Guess, relocation: Relocation): boolean {
  const { now, later, moves, destinationOf, findings } = relocation;
  const context = now.contextOf(draft.file);
  const old = resolveWith(guess, draft, context);
  if (!old) return false;
  const packageFolder = context.scope.folders?.package ?? now.root;
  // A package takes its aliases along.
  const folder = moves.isMoved(packageFolder) ? moves.forward(guess.folder) : guess.folder;
  const next = resolveWith({ ...guess, folder }, draft, later.contextOf(moves.forward(draft.file)));
  if (next?.target.file === destinationOf(old.target.file)) return false;
  const message = `this refers to what moves, through an alias that no config defines. Pass ${remedyFor(guess, packageFolder, now.root)}`;
  findings.add("breaks", draft.file, message, draft.line, draft.specifier);
  return true;
}

/** Notes each pattern in `paths` that no longer finds a package, whether or not a file imports that package. */
export function noteLostPackages(relocation: Relocation): void {
  const { now, later, moves, workspace } = relocation;
  for (const { file, folder, name = "" } of workspace.packages.filter((manifest) => moves.isMoved(manifest.file))) {
    for (const config of now.configs.tsconfigs) {
      const old = resolveSpecifier(name, withOnly(config.aliases, now.contextOf(file, { tables: [] })));
      if (!isResolved(old) || !isWithin(folder, old.target.file)) continue;
      const { aliases } = later.configs.tsconfigAt(moves.forward(config.file));
      const next = resolveSpecifier(name, withOnly(aliases, later.contextOf(moves.forward(file), { tables: [] })));
      if (next?.target?.file !== moves.forward(old.target.file)) noteLostPackage(old.alias, name, folder, relocation);
    }
  }
}
