import { disk, fromCwd, isWithin, upFrom } from "../../disk/paths";
import type { Report } from "../../open/findings";
import type { Reference } from "../../reference";
import { textOf } from "../../resolve/resolution";
import { stylesheetNameOf } from "../../resolve/stylesheet";
import type { FileContext } from "../../resolve/view";
import type { Rule } from "../../rules/rule";
import { extensionOf, extTypeOf, pathTypeOf } from "../../specifier";
import { nextEmittedPath } from "../model/emitted";
import type { Passage } from "../model/relocation";
import { reportLostMatches } from "./hazards";
import { findMentioned, isIgnoreFile, mentionBasesOf, placeIn, spelledLike } from "./mentioned";

// Paths that are not certain enough to rewrite are reported if the move makes them stale.

const AS_FOLDER: Partial<Reference> = { pattern: { kind: "glob", before: "", after: "" } };
const AS_STYLESHEET: Partial<Reference> = { form: "asset", stylesheet: "sass" };

/** Reports a path that is read from a folder. Returns false if it refers to nothing from any of them. */
function reportStalePath({ value, pattern, shown }: Reference, passage: Passage, report: Report): boolean {
  const { before, after, moves } = passage;
  const isRelative = pathTypeOf(value) === "relative";
  // `join(__dirname, …)` says which folder it is read from.
  const bases = shown && isRelative ? [before.folder] : mentionBasesOf(value, before, before.file);
  const isFileInFolder = value.includes("/") && extTypeOf(extensionOf(value)) !== "none";
  const newBases = mentionBasesOf(value, after, before.file);
  for (const [at, base] of bases.entries()) {
    const emitted = isFileInFolder ? nextEmittedPath(placeIn(base, value), before.view, moves) : undefined;
    if (emitted) {
      report("mention", `the next build writes this file to ${disk.relative(newBases[at], emitted)}`);
      return true;
    }
    const found = findMentioned(base, value, before);
    if (!found) continue;
    const destination = moves.forward(found);
    const isStillRight = (newBase: string): boolean => findMentioned(newBase, value, after) === destination;
    if (!(isRelative ? [newBases[at]] : newBases).some(isStillRight)) {
      const next = spelledLike(value, found, destination, newBases[at]) + (pattern?.after ?? "");
      report("mention", `this path was not rewritten. It should probably be ${next}`);
    } else if (pattern) reportLostMatches(found, pattern.after, passage, report);
    return true;
  }
  return false;
}

/** Reports text that reads as an alias or as an import of a workspace package. */
function reportStaleSpecifier(reference: Reference, follow: Rule, report: Report): boolean {
  const { value, pattern } = reference;
  if (!value.includes("/") || ["relative", "absolute"].includes(pathTypeOf(value))) return false;
  let isBroken = false;
  const followAs = (usage: Partial<Reference>): ReturnType<Rule> =>
    follow({ ...reference, form: "optional", ...usage }, (kind) => {
      isBroken ||= kind === "breaks";
    });
  const next = followAs({}) ?? followAs(AS_FOLDER) ?? followAs(AS_STYLESHEET);
  if (isBroken) report("mention", "this refers to a file that moves, and was not rewritten");
  else if (next && textOf(next) !== value) {
    report("mention", `this path was not rewritten. It should probably be ${textOf(next)}${pattern?.after ?? ""}`);
  }
  return isBroken || next !== undefined;
}

/** A stylesheet may be imported from a load path that only a build config knows. Any folder above it could be one. */
function reportLoadPath({ value, stylesheet }: Reference, passage: Passage, report: Report): boolean {
  const { before, after, moves, movedStylesheets } = passage;
  if (!stylesheet || pathTypeOf(value) !== "bare" || before.scope.isPackage?.(value)) return false;
  const packageFolder = before.scope.folders?.package ?? before.view.root;
  if (moves.isMoved(packageFolder)) return false;
  for (const file of movedStylesheets.get(stylesheetNameOf(value)) ?? []) {
    const findFrom = (folder: string, { lookup }: FileContext) =>
      lookup.find(disk.resolve(folder, value), stylesheet)?.file;
    const base = upFrom(file).find((folder) => isWithin(packageFolder, folder) && findFrom(folder, before) === file);
    if (!base || findFrom(base, after) === moves.forward(file)) continue;
    report("mention", `this may be found through a load path, and its file moved to ${fromCwd(moves.forward(file))}`);
    return true;
  }
  return false;
}

/** Adds the reporting of mentions to a rule. Text that one reference accounts for is not read again as another. */
export function withMentions(rule: Rule, follow: Rule, passage: Passage): Rule {
  let readUpTo = 0;
  return (reference, report) => {
    const { form, start, end, loaders } = reference;
    if (start < readUpTo) return undefined;
    if (form === "mention") {
      if (
        reportStalePath(reference, passage, report) ||
        (!isIgnoreFile(passage.before) && reportStaleSpecifier(reference, follow, report))
      )
        readUpTo = end;
      return undefined;
    }
    const next = rule(reference, report);
    // A loader may be a path too.
    if (loaders?.includes("./")) report("left", "the path of a loader was not followed");
    const isRead = form === "asset" ? next || reportLoadPath(reference, passage, report) : form !== "computed";
    if (isRead) readUpTo = end;
    return next;
  };
}
