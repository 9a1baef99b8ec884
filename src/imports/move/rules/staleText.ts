import { fileTypeOf, isDocument, readsFromOwnFolder } from "../../disk/names";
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
/** A link to a folder shows one of these. */
const INDEX_PAGE = "index.{html,md}";
/** A URL without a scheme, a host, an alias or a template's placeholder. */
const PLAIN_LINK = /^(?!\/\/|[@~#])[^:{}<>$]+$/;

/** Only a link has `encode`. */
type Path = Pick<Reference, "value" | "pattern" | "shown" | "encode">;

/** A file that changes folder may refer to something that a build or a test creates later. */
function reportMissing({ value, pattern, shown, encode }: Path, passage: Passage, report: Report): boolean {
  const { before, after, moves } = passage;
  const isFromOwnFolder = encode
    ? value.startsWith(".")
    : value.startsWith("../") && !shown && !isDocument(before.file);
  if (!isFromOwnFolder || before.folder === after.folder) return false;
  const place = placeIn(before.folder, value);
  if (placeIn(after.folder, value) === moves.forward(place)) return false;
  const next = spelledLike(value, place, moves.forward(place), after.folder) + (pattern?.after ?? "");
  report("mention", `this refers to no file now. From the new folder, it would be ${encode?.(next) ?? next}`);
  return true;
}

/** Reports a path that is read from a folder. Returns false if it refers to nothing from any of them, and has no note. */
export function reportStalePath(path: Path, passage: Passage, report: Report): boolean {
  const { value, pattern, shown, encode } = path;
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
    const keepsBase = isRelative || (at === 0 && !value.startsWith("/") && readsFromOwnFolder(before.file));
    if (!(keepsBase ? [newBases[at]] : newBases).some(isStillRight)) {
      const next = spelledLike(value, found, destination, newBases[at]) + (pattern?.after ?? "");
      report("mention", `this path was not rewritten. It should probably be ${encode?.(next) ?? next}`);
    } else if (pattern || encode) reportLostMatches(found, pattern?.after ?? INDEX_PAGE, passage, report);
    return true;
  }
  return reportMissing(path, passage, report);
}

/** Reports a link that is not the name of a file, such as a folder, a page without its extension, or build output. */
export function reportStaleLink({ value, stylesheet, encode }: Reference, passage: Passage, report: Report): boolean {
  const { before, moves } = passage;
  if (!moves.hasWordIn(value) && !moves.isMoved(before.file)) return false;
  const isBare = !["relative", "absolute"].includes(pathTypeOf(value));
  // Such an import may be a package, and such a link in a component is read from the page that shows it.
  const hasOtherBase = isBare && (stylesheet || fileTypeOf(before.file) === "component");
  if (!encode || hasOtherBase || !PLAIN_LINK.test(value)) return false;
  const asWritten = (next: string): string => encode(isBare ? next.replace(/^\.\//, "") : next);
  return reportStalePath({ value: isBare ? `./${value}` : value, encode: asWritten }, passage, report);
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
