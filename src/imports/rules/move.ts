import { disk, fromCwd, isWithin } from "../disk/paths";
import type { Moves } from "../move/moves";
import { renamed, twinsOf } from "../move/targets";
import type { Report } from "../report/findings";
import { type Inspection, inspect, reportFaults, reportMiscased } from "../resolve/inspect";
import { stemOf } from "../resolve/lookup";
import { isResolved, type Resolved, resolveSpecifier } from "../resolve/resolution";
import type { FileContext } from "../resolve/view";
import type { Reference } from "../scan/reference";
import { writtenExtOf } from "../spell/extension";
import { hasRivals } from "../spell/letterCase";
import { isPortable, placesOf } from "../spell/places";
import { findSpelling, isContested, ownStyles } from "../spell/specifier";
import type { Rule } from "./rule";

/** One file before and after the moves. */
export interface Passage {
  before: FileContext;
  after: FileContext;
  moves: Moves;
  destinationOf: (file: string) => string;
}

/** A reference that leads to no file now has nothing to follow. It is judged by where it will lead. */
function reportUnfollowed(
  reference: Reference,
  inspection: Inspection,
  { before, after }: Passage,
  report: Report,
): void {
  const { resolution } = inspection;
  const next = inspect(reference, after);
  const staysPut = !resolution || resolution.place === next.resolution?.place;
  if (!resolution && isResolved(next.resolution) && !next.isMiscased && reference.form !== "mention") {
    report("ambiguous", `this names a package now, and will lead to ${fromCwd(next.resolution.target.file)}`);
  } else if (reference.form === "url" && !staysPut) {
    report("left", "this leads to no file, and will be read from another folder");
  } else if (staysPut) reportFaults(reference, next, after, report);
  else reportFaults(reference, inspection, before, report);
}

/** A pattern cannot follow one file. It can only be told that files come or go. */
function reportCrossings(folder: string, { moves }: Passage, report: Report): void {
  if (moves.isMoved(folder)) return;
  const crossing = moves.list.find(({ from, to }) => isWithin(folder, from) || isWithin(folder, to));
  if (crossing) report("left", `what this matches may change when ${fromCwd(crossing.from)} moves`);
}

function follow(resolution: Resolved, reference: Reference, passage: Passage, report: Report): Resolved | undefined {
  const { before, after, destinationOf } = passage;
  const { target } = resolution;
  // Where types and code part, the import goes with the code.
  const main = target.runtime ?? target;
  const found = renamed(main, destinationOf(main.file));
  const wasPortable = isPortable(writtenExtOf(resolution) || target.writtenExt, main.ext);
  const loads = ({ target: next }: Resolved): boolean =>
    (next.runtime ?? next).file === found.file &&
    (!wasPortable || isPortable(next.writtenExt, (next.runtime ?? next).ext));
  const isSame = (next: Resolved): boolean => loads(next) && next.target.file === destinationOf(target.file);
  const isNear = (next: Resolved): boolean => loads(next) || (next.place === found.file && next.target.kind === "file");

  const unchanged = resolveSpecifier(reference.value, after, reference);
  const mayStay = isResolved(unchanged) && (!isContested(unchanged, after) || isContested(resolution, before));
  const styles = ownStyles(resolution, after).filter((style) => reference.form !== "ambient" || style !== "relative");
  const first = (accepts: (next: Resolved) => boolean): Resolved | undefined =>
    mayStay && accepts(unchanged)
      ? unchanged
      : findSpelling(
          { resolution, usage: reference, context: after, places: placesOf(resolution, found, after.scope) },
          styles,
          accepts,
        );
  const same = first(isSame);
  const next = same ?? first(loads) ?? first(isNear);

  const suffixOf = (file: string, stem: string): string | undefined =>
    file.startsWith(stem) ? file.slice(stem.length) : undefined;
  const parted = twinsOf(resolution, main, before.lookup).find(
    (twin) => suffixOf(twin, stemOf(main)) !== suffixOf(destinationOf(twin), stemOf(found)),
  );
  if (!next) report("left", `no specifier leads from here to ${fromCwd(found.file)}`);
  else if (parted)
    report("ambiguous", `this also stands for ${fromCwd(parted)}, which does not stay beside ${fromCwd(found.file)}`);
  else if (!same)
    report("ambiguous", `this may be taken for another file than ${fromCwd(found.file)}, of the same name`);
  return next;
}

/** The rule that keeps each reference of a file leading to what it leads to now. */
export function moveRule(passage: Passage): Rule {
  const { before, after, destinationOf } = passage;
  return (reference, report) => {
    const inspection = inspect(reference, before);
    const { resolution, isMiscased } = inspection;
    if (!isResolved(resolution)) {
      reportUnfollowed(reference, inspection, passage, report);
      return undefined;
    }
    reportFaults(reference, inspection, before, report);
    if (reference.pattern) reportCrossings(resolution.target.file, passage, report);
    const isUntouched = before.file === after.file && destinationOf(resolution.target.file) === resolution.target.file;
    if (isMiscased && (isUntouched || hasRivals(resolution, before))) {
      if (reference.form !== "mention" && reference.form !== "url") reportMiscased(resolution, report);
      return undefined;
    }
    if (
      resolution.isInOtherRoot &&
      before.folder !== after.folder &&
      !resolveSpecifier(reference.value, after)?.target
    ) {
      report("left", `this is found through rootDirs, in ${fromCwd(disk.dirname(resolution.target.file))}`);
      return undefined;
    }
    return follow(resolution, reference, passage, report);
  };
}
