import { bestAlias } from "../config/alias";
import type { Report } from "../report/findings";
import { inspect, reportFaults, reportMiscased } from "../resolve/inspect";
import { isSameTarget, isSource } from "../resolve/lookup";
import { isResolved, type Resolved } from "../resolve/resolution";
import type { FileContext } from "../resolve/view";
import type { Reference } from "../scan/reference";
import { extTypeOf } from "../specifier";
import { hasPlatformFiles, withExtension, writtenExtOf } from "../spell/extension";
import { fixCase } from "../spell/letterCase";
import { placesOf } from "../spell/places";
import { findSpelling } from "../spell/specifier";
import type { ImportExtType } from "../types";
import type { Rule } from "./rule";

/** Files with these endings are often run as they are. */
const RUN_BY_NODE = /\.[cm]js$/i;

export interface Wishes {
  style?: "relative" | "alias";
  ext?: ImportExtType;
}

interface Site {
  reference: Reference;
  context: FileContext;
  report: Report;
}

/** Node reads package.json's `imports` itself, also where a tsconfig repeats them. */
function isReadByNode({ path }: Resolved, { scope }: FileContext): boolean {
  return scope.tables.some((table) => bestAlias(table, path)?.origin === "imports");
}

function needsStyle(resolution: Resolved, style: Wishes["style"], context: FileContext): boolean {
  if (style === "alias") return resolution.type === "relative" && resolution.path.startsWith("../");
  return style === "relative" && resolution.type !== "relative" && !isReadByNode(resolution, context);
}

function inStyle(resolution: Resolved, style: "relative" | "alias", { reference, context, report }: Site): Resolved {
  if (reference.form === "ambient" || resolution.isInOtherRoot) {
    const reason = resolution.isInOtherRoot
      ? "it is found through rootDirs"
      : "only a module can declare a relative module";
    report("left", `this keeps its style, because ${reason}`);
    return resolution;
  }
  const { target } = resolution;
  const accepts = (next: Resolved): boolean => isSameTarget(next.target, target);
  const found = target.runtime && isSource(target.runtime) ? target.runtime : target;
  const next = findSpelling(
    { resolution, usage: reference, context, places: placesOf(resolution, found, context.scope) },
    [style],
    accepts,
  );
  if (!next) report("left", `no ${style === "alias" ? "alias" : "relative path"} leads to the same file`);
  else if (style === "alias" && RUN_BY_NODE.test(context.file) && !isReadByNode(next, context)) {
    report("ambiguous", "Node does not read this alias, so the file now needs a bundler or a loader");
  }
  return next ?? resolution;
}

function whyNoExtension(resolution: Resolved, context: FileContext): [kind: "ambiguous" | "left", reason: string] {
  const { target } = resolution;
  if (hasPlatformFiles(resolution, context)) return ["ambiguous", "each platform has a file of its own"];
  if (target.runtime) return ["ambiguous", "TypeScript and the runtime would not find the files that they find now"];
  if (target.kind === "package") return ["left", "it names a folder with a package.json"];
  return ["left", isSource(target) ? "the file has no such spelling" : "the file is not source code"];
}

function withExt(resolution: Resolved, ext: ImportExtType, { reference, context, report }: Site): Resolved {
  const { target } = resolution;
  const isAsset =
    !isSource(target) && target.kind !== "package" && resolution.path.endsWith(target.writtenExt || target.ext);
  // An alias that supplies the extension needs none.
  const isSupplied = resolution.type === "alias" && writtenExtOf(resolution) !== target.writtenExt;
  if (reference.pattern || isAsset || isSupplied || extTypeOf(writtenExtOf(resolution)) === ext) return resolution;
  const next = isSource(target) && withExtension(resolution, ext, context);
  if (next) return next;
  const [kind, reason] = whyNoExtension(resolution, context);
  report(kind, `its extension stays as it is, because ${reason}`);
  return resolution;
}

/** The rule that respells a file's references. In a compiler's output, aliases are to go unless a style is given. */
export function fixRule(context: FileContext, { ext, ...wishes }: Wishes): Rule {
  const { style = context.scope.emittedPlaces && "relative" } = wishes;
  return (reference, report) => {
    const { form } = reference;
    // An alias left in markup matters, because it is about to be taken out of the config.
    if (form === "url" || (form === "mention" && style !== "relative")) return undefined;
    const inspection = inspect(reference, context);
    reportFaults(reference, inspection, context, report);
    if (!isResolved(inspection.resolution)) return undefined;
    const fixed = inspection.isMiscased ? fixCase(inspection.resolution, reference, context) : inspection.resolution;
    if (!fixed) reportMiscased(inspection.resolution, report);
    // A directive names a file as it is, and knows no alias.
    if (!fixed || form === "file") return fixed;
    const site = { reference, context, report };
    const styled = (resolution: Resolved): Resolved =>
      style && needsStyle(resolution, style, context) ? inStyle(resolution, style, site) : resolution;
    if (!ext || form === "mention") return styled(fixed);
    // `..` starts with `../` only once it has its extension.
    return fixed.path === ".." ? styled(withExt(fixed, ext, site)) : withExt(styled(fixed), ext, site);
  };
}
