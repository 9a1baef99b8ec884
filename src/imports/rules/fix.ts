import { bestAlias } from "../config/alias";
import type { Convert } from "../plan/plan";
import type { Tell } from "../report/findings";
import { readReference, tellFaults, tellMiscased } from "../resolve/inspect";
import { isSameTarget, isSource } from "../resolve/lookup";
import { isResolved, type Resolved } from "../resolve/resolution";
import type { FileContext } from "../resolve/view";
import type { Reference } from "../scan/reference";
import { extTypeOf } from "../specifier";
import { hasPlatformFiles, withExtension, writtenExtOf } from "../spell/extension";
import { mendCase } from "../spell/letterCase";
import { respell } from "../spell/specifier";
import type { ImportExtType } from "../types";

/** Files with these endings are often run as they are. */
const RUN_BY_NODE = /\.[cm]js$/i;

export interface Wishes {
  style?: "relative" | "alias";
  ext?: ImportExtType;
}

interface Site {
  reference: Reference;
  context: FileContext;
  tell: Tell;
}

/** Node reads package.json's `imports` itself, also where a tsconfig repeats them. */
function isReadByNode({ path }: Resolved, { scope }: FileContext): boolean {
  return scope.tables.some((table) => bestAlias(table, path)?.origin === "imports");
}

function needsStyle(link: Resolved, style: Wishes["style"], context: FileContext): boolean {
  if (style === "alias") return link.type === "relative" && link.path.startsWith("../");
  return style === "relative" && link.type !== "relative" && !isReadByNode(link, context);
}

function inStyle(link: Resolved, style: "relative" | "alias", { reference, context, tell }: Site): Resolved {
  if (reference.form === "ambient" || link.isInOtherRoot) {
    const reason = link.isInOtherRoot ? "it is found through rootDirs" : "only a module can declare a relative module";
    tell("left", `this keeps its style, because ${reason}`);
    return link;
  }
  const { target } = link;
  const accepts = (next: Resolved): boolean => isSameTarget(next.target, target);
  const found = target.runtime && isSource(target.runtime) ? target.runtime : target;
  const next = respell({ link, usage: reference, context, found, accepts }, [style]);
  if (!next) tell("left", `no ${style === "alias" ? "alias" : "relative path"} leads to the same file`);
  else if (style === "alias" && RUN_BY_NODE.test(context.file) && !isReadByNode(next, context)) {
    tell("ambiguous", "Node does not read this alias, so the file now needs a bundler or a loader");
  }
  return next ?? link;
}

function whyNoExtension(link: Resolved, context: FileContext): [kind: "ambiguous" | "left", reason: string] {
  const { target } = link;
  if (hasPlatformFiles(link, context)) return ["ambiguous", "each platform has a file of its own"];
  if (target.runtime) return ["ambiguous", "TypeScript and the runtime would not find the files that they find now"];
  if (target.kind === "package") return ["left", "it names a folder with a package.json"];
  return ["left", isSource(target) ? "the file has no such spelling" : "the file is not source code"];
}

function withExt(link: Resolved, ext: ImportExtType, { reference, context, tell }: Site): Resolved {
  const { target } = link;
  const isAsset = !isSource(target) && target.kind !== "package" && link.path.endsWith(target.writtenExt || target.ext);
  // An alias that supplies the extension needs none.
  const isSupplied = link.type === "alias" && writtenExtOf(link) !== target.writtenExt;
  if (reference.pattern || isAsset || isSupplied || extTypeOf(writtenExtOf(link)) === ext) return link;
  const next = isSource(target) && withExtension(link, ext, context);
  if (next) return next;
  const [kind, reason] = whyNoExtension(link, context);
  tell(kind, `its extension stays as it is, because ${reason}`);
  return link;
}

/** The rule that respells a file's references. In a compiler's output, aliases are to go unless a style is given. */
export function fixer(context: FileContext, { ext, ...wishes }: Wishes): Convert {
  const { style = context.scope.emittedPlaces && "relative" } = wishes;
  return (reference, tell) => {
    const { form } = reference;
    // An alias left in markup matters, because it is about to be taken out of the config.
    if (form === "url" || (form === "mention" && style !== "relative")) return undefined;
    const reading = readReference(reference, context);
    tellFaults(reference, reading, context, tell);
    if (!isResolved(reading.link)) return undefined;
    const mended = reading.isMiscased ? mendCase(reading.link, reference, context) : reading.link;
    if (!mended) tellMiscased(reading.link, tell);
    // A directive names a file as it is, and knows no alias.
    if (!mended || form === "file") return mended;
    const site = { reference, context, tell };
    const styled = (link: Resolved): Resolved =>
      style && needsStyle(link, style, context) ? inStyle(link, style, site) : link;
    if (!ext || form === "mention") return styled(mended);
    // `..` starts with `../` only once it has its extension.
    return mended.path === ".." ? styled(withExt(mended, ext, site)) : withExt(styled(mended), ext, site);
  };
}
