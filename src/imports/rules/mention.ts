import { matchesGlob } from "../../fns/matchesGlob";
import { childOf, disk, fromCwd, isWithin, pathBelow } from "../disk/paths";
import type { Passage } from "../move/relocation";
import type { Report } from "../report/findings";
import { textOf } from "../resolve/resolution";
import type { FileContext } from "../resolve/view";
import type { Reference } from "../scan/reference";
import { extensionOf, pathTypeOf } from "../specifier";
import type { Rule } from "./rule";

// Paths that are not certain enough to rewrite are reported if the move makes them stale.

/** Tools serve these folders at the root of a site. */
const SERVED_FOLDERS = ["public", "static"];
const MAX_GLOB_SAMPLES = 200;
/** A glob with at most one pair of braces, which cannot be slow to match. */
const SIMPLE_GLOB = /^[^{}$]*(\{[^{}]*\}[^{}]*)?$/;
const PAGE_ENDING = /\.html$/;

/** A line of .gitignore or a similar file is a full name, and never a specifier. */
function isIgnoreFile({ file }: FileContext): boolean {
  return file.endsWith("ignore");
}

/** The folders from which a path may be read, the likeliest first. */
function basesOf(path: string, { folder, scope, view: { root } }: FileContext): string[] {
  const packageFolder = scope.folders?.package ?? root;
  const served = path.startsWith("/") ? SERVED_FOLDERS.map((name) => childOf(packageFolder, name)) : [];
  return [...served, folder, packageFolder, root];
}

/** The file or folder at a path. With a slash in it, a path may omit an extension, as links and imports do. */
function find(base: string, path: string, context: FileContext): string | undefined {
  const { lookup } = context;
  const { tree } = lookup;
  const place = isWithin(base, path) ? disk.resolve(path) : disk.resolve(base, `./${path}`);
  // Most words are not paths. Asking about their folder first avoids listing folders that do not exist.
  if (!tree.hasFolder(disk.dirname(place))) return undefined;
  if (tree.isFile(place) || tree.isFolder(place)) return place;
  if (!path.includes("/") || path.endsWith("/") || isIgnoreFile(context)) return undefined;
  const page = `${place.replace(PAGE_ENDING, "")}.md`;
  return lookup.find(place, "module")?.file ?? [page, `${page}x`].find((each) => tree.isFile(each));
}

/** The path to a file from a folder, in the manner of an old path to it. */
function spelledLike(old: string, oldFile: string, file: string, base: string): string {
  if (isWithin(base, old)) return file;
  const [written, real] = [extensionOf(old), extensionOf(oldFile)];
  const isShort = !old.endsWith("/") && disk.basename(old) !== disk.basename(oldFile) && file.endsWith(real);
  const standIn = disk.basename(oldFile).startsWith(disk.basename(old)) ? "" : written;
  const route = disk.relative(base, isShort && real ? file.slice(0, -real.length) + standIn : file) || ".";
  const isUpward = pathTypeOf(route) === "relative";
  const lead = old.startsWith("/") && !isUpward ? "/" : pathTypeOf(old) === "relative" && !isUpward ? "./" : "";
  return lead + route + (old.endsWith("/") ? "/" : "");
}

/** A file that a glob matches now, and will not match after the move. */
function lostByGlob(folder: string, glob: string, { moves, movedFiles }: Passage): string | undefined {
  if (!moves.list.some(({ from }) => isWithin(folder, from))) return undefined;
  const matches = (path: string): boolean => {
    const below = pathBelow(folder, path);
    return below !== undefined && matchesGlob(below, glob, { flavor: "posix", dot: true });
  };
  const samples = [...moves.list.map(({ from }) => from), ...movedFiles].slice(0, MAX_GLOB_SAMPLES);
  return samples.find((path) => matches(path) && !matches(moves.forward(path)));
}

/** Reports a path that is read from a folder. Returns false if it refers to nothing from any of them. */
function reportStalePath({ value, pattern, shown }: Reference, passage: Passage, report: Report): boolean {
  const { before, after, moves } = passage;
  const isRelative = pathTypeOf(value) === "relative";
  // `join(__dirname, …)` says which folder it is read from.
  const bases = shown && isRelative ? [before.folder] : basesOf(value, before);
  const laterBases = basesOf(value, after);
  for (const [at, base] of bases.entries()) {
    const found = find(base, value, before);
    if (!found) continue;
    const destination = moves.forward(found);
    const isStillRight = (later: string): boolean => find(later, value, after) === destination;
    if (!(isRelative ? [laterBases[at]] : laterBases).some(isStillRight)) {
      const next = spelledLike(value, found, destination, laterBases[at]) + (pattern?.after ?? "");
      report("mention", `this path was not rewritten. It should probably be ${next}`);
    } else if (pattern && destination === found && SIMPLE_GLOB.test(pattern.after)) {
      const lost = lostByGlob(found, pattern.after, passage);
      if (lost) report("mention", `this glob no longer matches what moved to ${fromCwd(moves.forward(lost))}`);
    }
    return true;
  }
  return false;
}

/** Reports text that reads as an alias or as an import of a workspace package. */
function reportStaleSpecifier(reference: Reference, follow: Rule, report: Report): boolean {
  const { value, pattern } = reference;
  if (!value.includes("/") || ["relative", "absolute"].includes(pathTypeOf(value))) return false;
  let isBroken = false;
  const followAs = (usage: Reference["pattern"]): ReturnType<Rule> =>
    follow({ ...reference, form: "optional", pattern: usage }, (kind) => {
      isBroken ||= kind === "breaks";
    });
  // It may refer to a folder.
  const next = followAs(pattern) ?? followAs({ kind: "glob", before: "", after: "" });
  if (isBroken) report("mention", "this refers to a file that moves, and was not rewritten");
  else if (next && textOf(next) !== value) {
    report("mention", `this path was not rewritten. It should probably be ${textOf(next)}${pattern?.after ?? ""}`);
  }
  return isBroken || next !== undefined;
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
    if (form !== "computed" && (form !== "asset" || next)) readUpTo = end;
    return next;
  };
}
