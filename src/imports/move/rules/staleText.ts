import { disk } from "../../disk/paths";
import type { Report } from "../../open/findings";
import type { Reference } from "../../reference";
import { textOf } from "../../resolve/resolution";
import type { Rule } from "../../rules/rule";
import { extensionOf, extTypeOf, pathTypeOf } from "../../specifier";
import { nextEmittedPath } from "../model/emitted";
import type { Passage } from "../model/relocation";
import { reportLostMatches } from "./hazards";
import { findMentioned, mentionBasesOf, placeIn, spelledLike } from "./mentioned";

// Paths that are not certain enough to rewrite are reported if the move makes them stale.

const AS_FOLDER: Partial<Reference> = { pattern: { kind: "glob", before: "", after: "" } };
const AS_STYLESHEET: Partial<Reference> = { form: "asset", stylesheet: "sass" };

/** Reports a path that is read from a folder. Returns false if it refers to nothing from any of them. */
export function reportStalePath(
  { value, pattern, shown }: Pick<Reference, "value" | "pattern" | "shown">,
  passage: Passage,
  report: Report,
): boolean {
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
export function reportStaleSpecifier(reference: Reference, follow: Rule, report: Report): boolean {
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
