import { bestAlias } from "../config/alias";
import { fromCwd } from "../disk/paths";
import type { Tell } from "../report/findings";
import { isResolved, type Link, type Resolved, readLink } from "../resolve/resolution";
import type { FileContext } from "../resolve/view";
import type { Reference } from "../scan/reference";
import { pathTypeOf } from "../specifier";

/** What no package is named. */
const LOOKS_LIKE_ALIAS = /^(@\/|[~#$])/;
/** A path of the project's own that only some tools read: behind a loader, as a `file:` URL, with backslashes. */
const UNFOLLOWED_PATH = /!\.{0,2}[@~]?\/|^file:|^\.\.?\\/;

/** Where a reference leads. */
export interface Reading {
  link?: Link;
  /** Whether `link` holds only on a disk that ignores letter case. */
  isMiscased?: boolean;
}

export function readReference(reference: Reference, context: FileContext): Reading {
  if (reference.form === "computed") return {};
  const { value } = reference;
  const link = readLink(value, context, reference);
  // Under `baseUrl`, `import "redis"` in redis.ts means the package.
  const isOwnName = link?.type === "alias" && link.target?.file === context.file && context.scope.isPackage?.(value);
  if (isOwnName) return {};
  if (isResolved(link)) return { link };
  const miscased = readLink(value, { ...context, lookup: context.caseless }, reference);
  const counts = isResolved(miscased) && (link !== undefined || !context.scope.isPackage?.(value));
  return counts ? { link: miscased, isMiscased: true } : { link };
}

export function tellMiscased({ target }: Resolved, tell: Tell): void {
  tell("case", `only a disk that ignores letter case finds ${fromCwd(target.file)}`);
}

function tellUnlinked({ value }: Reference, { scope }: FileContext, tell: Tell): void {
  if (UNFOLLOWED_PATH.test(value)) {
    tell("left", "this kind of path is not followed");
    return;
  }
  if (!LOOKS_LIKE_ALIAS.test(value)) return;
  const matched = scope.tables.map((table) => bestAlias(table, value));
  if (matched.some((alias) => alias?.mayBePackage)) return;
  // A key whose target is `null` is there to say that nothing is.
  if (matched.some((alias) => alias?.origin === "imports")) tell("unresolved", "leads to no file");
  else tell("alias", "no config defines this alias, so it was not followed");
}

/** Tells what is wrong with a reference, or what cannot be known about it. Letter case is left to the caller. */
export function tellFaults(reference: Reference, { link }: Reading, context: FileContext, tell: Tell): void {
  const { form, pattern, value } = reference;
  if (form === "mention" || form === "url") return;
  if (form === "computed") tell("computed", "this was not followed: it is computed, or in a form that is not read");
  else if (pattern?.kind === "template") tell("computed", "only the leading folder of a template can be followed");
  if (form === "computed" || form === "ambient" || form === "optional" || link?.target) return;
  if (!link) tellUnlinked(reference, context, tell);
  else if (pathTypeOf(value) === "absolute" && !link.alias)
    tell("left", "this is no file on the disk, so it is taken for a path on a server");
  else tell("unresolved", pattern ? "leads to no folder" : "leads to no file");
}
