import type { Tsconfig } from "../config/tsconfig";
import { childOf } from "../disk/paths";
import type { Context } from "../resolve/candidates";
import { isSameTarget, isSource } from "../resolve/lookup";
import { isResolved, type Resolved, resolveSpecifier } from "../resolve/resolution";
import { extTypeOf, isDeclaration } from "../specifier";
import type { ImportExtType } from "../types";

const MODULE_KIND = /\.(?<kind>[cm])[jt]s$/;

/** The extension to write for a file's own, or `undefined` where the file has no such spelling. */
export function extensionFor(ext: string, type: ImportExtType, jsx?: Tsconfig["jsx"]): string | undefined {
  const moduleKind = MODULE_KIND.exec(ext)?.groups?.kind ?? "";
  const keepsJsx = ext === ".jsx" ? jsx !== "compiled" : ext === ".tsx" && jsx === "preserved";
  if (type === "js") return keepsJsx ? ".jsx" : `.${moduleKind}js`;
  if (type === "ts") return extTypeOf(ext) === "ts" && !isDeclaration(ext) ? ext : undefined;
  // TypeScript finds `.mts` and `.cts` files only by their extension.
  return moduleKind ? undefined : "";
}

/** The extension in a specifier's own text. One that an alias adds is not. */
export function writtenExtOf({ path, target: { writtenExt } }: Resolved): string {
  return path.endsWith(writtenExt) ? writtenExt : "";
}

/** Whether React Native would load another file than an extension names. */
export function hasPlatformFiles({ place, target }: Resolved, { lookup }: Context): boolean {
  const stems = target.kind === "index" ? [place, childOf(place, "index")] : [place];
  return isSource(target) && stems.some((stem) => lookup.variantsOf(stem).length > 0);
}

/** A specifier to source with another type of extension, if TypeScript and the runtime then find what they did. */
export function withExtension(resolution: Resolved, type: ImportExtType, context: Context): Resolved | undefined {
  const { path, target, suffix } = resolution;
  const ext = extensionFor((type === "js" && target.runtime?.ext) || target.ext, type, context.scope.config?.jsx);
  if (ext === undefined || hasPlatformFiles(resolution, context)) return undefined;
  const isAtFolder =
    path.endsWith("/") || (path === resolution.alias?.key.head && resolution.alias.key.tail !== undefined);
  const index = isAtFolder ? "index" : "/index";
  const stem = target.kind === "index" ? path + index : path.slice(0, path.length - writtenExtOf(resolution).length);
  const next = resolveSpecifier(stem + ext + suffix, context);
  if (!isResolved(next) || !isSameTarget(next.target, target)) return undefined;
  // Without its extension, `./B.js` would come to mean `B.ios.js` as well.
  return context.lookup.isWide && hasPlatformFiles(next, context) ? undefined : next;
}
