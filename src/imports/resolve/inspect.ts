import { bestAlias } from "../config/alias";
import { fromCwd } from "../disk/paths";
import type { Report } from "../report/findings";
import type { Reference } from "../scan/reference";
import { pathTypeOf } from "../specifier";
import { isResolved, type Resolution, type Resolved, resolveSpecifier } from "./resolution";
import type { FileContext } from "./view";

/** What no package is named. */
const LOOKS_LIKE_ALIAS = /^(@\/|[~#$])/;
/** A path of the project's own that only some tools read: behind a loader, as a `file:` URL, with backslashes. */
const UNFOLLOWED_PATH = /!\.{0,2}[@~]?\/|^file:|^\.\.?\\/;

/** Where a reference leads. */
export interface Inspection {
  resolution?: Resolution;
  /** Whether `specifier` holds only on a disk that ignores letter case. */
  isMiscased?: boolean;
}

export function inspect(reference: Reference, context: FileContext): Inspection {
  if (reference.form === "computed") return {};
  const { value } = reference;
  const resolution = resolveSpecifier(value, context, reference);
  // Under `baseUrl`, `import "redis"` in redis.ts means the package.
  const isOwnName =
    resolution?.type === "alias" && resolution.target?.file === context.file && context.scope.isPackage?.(value);
  if (isOwnName) return {};
  if (isResolved(resolution)) return { resolution };
  const miscased = resolveSpecifier(value, { ...context, lookup: context.caseless }, reference);
  const counts = isResolved(miscased) && (resolution !== undefined || !context.scope.isPackage?.(value));
  return counts ? { resolution: miscased, isMiscased: true } : { resolution };
}

export function reportMiscased({ target }: Resolved, report: Report): void {
  report("case", `only a disk that ignores letter case finds ${fromCwd(target.file)}`);
}

function reportUnknown({ value }: Reference, { scope }: FileContext, report: Report): void {
  if (UNFOLLOWED_PATH.test(value)) {
    report("left", "this kind of path is not followed");
    return;
  }
  if (!LOOKS_LIKE_ALIAS.test(value)) return;
  const matched = scope.tables.map((table) => bestAlias(table, value));
  if (matched.some((alias) => alias?.mayBePackage)) return;
  // A key whose target is `null` is there to say that nothing is.
  if (matched.some((alias) => alias?.origin === "imports")) report("unresolved", "leads to no file");
  else report("alias", "no config defines this alias, so it was not followed");
}

/** Tells what is wrong with a reference, or what cannot be known about it. Letter case is left to the caller. */
export function reportFaults(
  reference: Reference,
  { resolution }: Inspection,
  context: FileContext,
  report: Report,
): void {
  const { form, pattern, value } = reference;
  if (form === "mention" || form === "url") return;
  if (form === "computed") report("computed", "this was not followed: it is computed, or in a form that is not read");
  else if (pattern?.kind === "template") report("computed", "only the leading folder of a template can be followed");
  if (form === "computed" || form === "ambient" || form === "optional" || resolution?.target) return;
  if (!resolution) reportUnknown(reference, context, report);
  else if (pathTypeOf(value) === "absolute" && !resolution.alias)
    report("left", "this is no file on the disk, so it is taken for a path on a server");
  else report("unresolved", pattern ? "leads to no folder" : "leads to no file");
}
