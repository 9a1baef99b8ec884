import type { Scope } from "../config/scope";
import { childOf, disk } from "../disk/paths";
import type { Found } from "../resolve/finder";
import { isSource, stemOf } from "../resolve/lookup";
import type { Resolved } from "../resolve/resolution";
import { endsInDots, extTypeOf, isDeclaration } from "../specifier";
import { extensionFor, writtenExtOf } from "./extension";

const NAMES_INDEX = /(^|\/)index$/;

/** Whether bundlers and Node find a file by this extension. TypeScript finds more: `a.tsx` by `./a.ts`. */
export function isPortable(writtenExt: string, ext: string): boolean {
  if (extTypeOf(ext) === "none" || writtenExt === ext) return true;
  if (writtenExt === ".jsx") return ext === ".tsx" || isDeclaration(ext);
  return writtenExt === extensionFor(ext, writtenExt ? "js" : "none");
}

/** The extension that a new spelling should have: the specifier's own, or the one that its alias spared it. */
function extensionToWrite(resolution: Resolved, { needsExt }: Scope): string {
  const { target, alias } = resolution;
  const written = writtenExtOf(resolution);
  if (written || !target.writtenExt) return written;
  if (alias?.origin === "imports") return target.writtenExt;
  const { ext } = target.runtime ?? target;
  return needsExt || extTypeOf(ext) === "js" ? (extensionFor(ext, "js") ?? "") : "";
}

/** The places by which a specifier may name a file, with those that keep its ending first. */
export function placesOf(resolution: Resolved, found: Found, scope: Scope): string[] {
  const { path, target } = resolution;
  const asFolder = (folder: string): string => (path.endsWith("/") ? childOf(folder, "") : folder);
  if (found.kind === "package") return [asFolder(disk.dirname(found.file))];
  if (found.kind === "folder") return [endsInDots(path) ? childOf(found.file, "") : asFolder(found.file)];

  const stem = stemOf(found);
  const written = extensionToWrite(resolution, scope);
  const type = extTypeOf(written);
  const isKept = isPortable(written, found.ext) || found.ext === (target.runtime ?? target).ext;
  const fitting = isSource(found) ? (extensionFor(found.ext, type) ?? extensionFor(found.ext, "js")) : undefined;
  const places = found.ext ? [stem + (isKept ? written : fitting)] : [];
  if (isKept && !written && disk.basename(stem) === "index" && (target.kind === "index" || !NAMES_INDEX.test(path))) {
    places.unshift(asFolder(disk.dirname(stem)));
  }
  return isSource(found) ? [...places, stem + extensionFor(found.ext, "js"), found.file] : [...places, found.file];
}
