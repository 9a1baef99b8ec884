import { disk, fromCwd, isWithin } from "../disk/paths";
import type { Moves } from "../move/moves";
import { renamed, twinsOf } from "../move/targets";
import type { Convert } from "../plan/plan";
import type { Tell } from "../report/findings";
import { type Reading, readReference, tellFaults, tellMiscased } from "../resolve/inspect";
import { stemOf } from "../resolve/lookup";
import { isResolved, type Resolved, readLink } from "../resolve/resolution";
import type { FileContext } from "../resolve/view";
import type { Reference } from "../scan/reference";
import { writtenExtOf } from "../spell/extension";
import { hasRivals } from "../spell/letterCase";
import { isPortable } from "../spell/places";
import { isContested, ownStyles, respell } from "../spell/specifier";

/** One file before and after the moves. */
export interface Passage {
  before: FileContext;
  after: FileContext;
  moves: Moves;
  destinationOf: (file: string) => string;
}

/** A reference that leads to no file now has nothing to follow. It is judged by where it will lead. */
function tellUnfollowed(reference: Reference, reading: Reading, { before, after }: Passage, tell: Tell): void {
  const { link } = reading;
  const next = readReference(reference, after);
  const staysPut = !link || link.place === next.link?.place;
  if (!link && isResolved(next.link) && !next.isMiscased && reference.form !== "mention") {
    tell("ambiguous", `this names a package now, and will lead to ${fromCwd(next.link.target.file)}`);
  } else if (reference.form === "url" && !staysPut) {
    tell("left", "this leads to no file, and will be read from another folder");
  } else if (staysPut) tellFaults(reference, next, after, tell);
  else tellFaults(reference, reading, before, tell);
}

/** A pattern cannot follow one file. It can only be told that files come or go. */
function tellCrossings(folder: string, { moves }: Passage, tell: Tell): void {
  if (moves.isMoved(folder)) return;
  const crossing = moves.list.find(({ from, to }) => isWithin(folder, from) || isWithin(folder, to));
  if (crossing) tell("left", `what this matches may change when ${fromCwd(crossing.from)} moves`);
}

function follow(link: Resolved, reference: Reference, passage: Passage, tell: Tell): Resolved | undefined {
  const { before, after, destinationOf } = passage;
  const { target } = link;
  // Where types and code part, the import goes with the code.
  const main = target.runtime ?? target;
  const found = renamed(main, destinationOf(main.file));
  const wasPortable = isPortable(writtenExtOf(link) || target.writtenExt, main.ext);
  const loads = ({ target: next }: Resolved): boolean =>
    (next.runtime ?? next).file === found.file &&
    (!wasPortable || isPortable(next.writtenExt, (next.runtime ?? next).ext));
  const isSame = (next: Resolved): boolean => loads(next) && next.target.file === destinationOf(target.file);
  const isNear = (next: Resolved): boolean => loads(next) || (next.place === found.file && next.target.kind === "file");

  const unchanged = readLink(reference.value, after, reference);
  const mayStay = isResolved(unchanged) && (!isContested(unchanged, after) || isContested(link, before));
  const styles = ownStyles(link, after).filter((style) => reference.form !== "ambient" || style !== "relative");
  const first = (accepts: (next: Resolved) => boolean): Resolved | undefined =>
    mayStay && accepts(unchanged)
      ? unchanged
      : respell({ link, usage: reference, context: after, found, accepts }, styles);
  const same = first(isSame);
  const next = same ?? first(loads) ?? first(isNear);

  const suffixOf = (file: string, stem: string): string | undefined =>
    file.startsWith(stem) ? file.slice(stem.length) : undefined;
  const parted = twinsOf(link, main, before.lookup).find(
    (twin) => suffixOf(twin, stemOf(main)) !== suffixOf(destinationOf(twin), stemOf(found)),
  );
  if (!next) tell("left", `no specifier leads from here to ${fromCwd(found.file)}`);
  else if (parted)
    tell("ambiguous", `this also stands for ${fromCwd(parted)}, which does not stay beside ${fromCwd(found.file)}`);
  else if (!same) tell("ambiguous", `this may be taken for another file than ${fromCwd(found.file)}, of the same name`);
  return next;
}

/** The rule that keeps each reference of a file leading to what it leads to now. */
export function follower(passage: Passage): Convert {
  const { before, after, destinationOf } = passage;
  return (reference, tell) => {
    const reading = readReference(reference, before);
    const { link, isMiscased } = reading;
    if (!isResolved(link)) {
      tellUnfollowed(reference, reading, passage, tell);
      return undefined;
    }
    tellFaults(reference, reading, before, tell);
    if (reference.pattern) tellCrossings(link.target.file, passage, tell);
    const isUntouched = before.file === after.file && destinationOf(link.target.file) === link.target.file;
    if (isMiscased && (isUntouched || hasRivals(link, before))) {
      if (reference.form !== "mention" && reference.form !== "url") tellMiscased(link, tell);
      return undefined;
    }
    if (link.isInOtherRoot && before.folder !== after.folder && !readLink(reference.value, after)?.target) {
      tell("left", `this is found through rootDirs, in ${fromCwd(disk.dirname(link.target.file))}`);
      return undefined;
    }
    return follow(link, reference, passage, tell);
  };
}
