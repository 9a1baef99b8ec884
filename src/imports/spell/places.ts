import { isNodeAlias } from "../config/alias";
import type { Scope } from "../config/scope";
import { childOf, disk } from "../disk/paths";
import type { Found } from "../resolve/finder";
import { isSource, stemOf } from "../resolve/lookup";
import type { Resolved } from "../resolve/resolution";
import { endsInDots, extensionOf, extTypeOf, isDeclaration, withoutExtension } from "../specifier";
import { extensionFor, writtenExtOf } from "./extension";

const PARTIAL_SIGN = /^_/;
const NAMES_INDEX = /(^|\/)index$/;

/** Whether bundlers and Node find a file by this extension. TypeScript finds more: `a.tsx` by `./a.ts`. */
export function isPortable(writtenExt: string, ext: string): boolean {
  if (extTypeOf(ext) === "none" || writtenExt === ext) return true;
  if (writtenExt === ".jsx") return ext === ".tsx" || isDeclaration(ext);
  return writtenExt === extensionFor(ext, writtenExt ? "js" : "none");
}

/** The extension that a new spelling should have: the one that is written, or the one that its alias supplied. */
function extensionToWrite(resolution: Resolved, { config, emittedPlaces }: Scope): string {
  const { target, alias } = resolution;
  const written = writtenExtOf(resolution);
  const { ext } = target.runtime ?? target;
  const emitted = extensionFor(ext, "js", config?.jsx) ?? "";
  // In a compiler's output, `.ts` and `.js` both refer to the file that was emitted.
  const isEmitted = extTypeOf(ext) === "js" || (isDeclaration(ext) && extTypeOf(written) === "ts");
  if (emittedPlaces && written && isEmitted && !isDeclaration(written)) return emitted;
  if (written || !target.writtenExt) return written;
  if (isNodeAlias(alias) || alias?.origin === "deno") return target.writtenExt;
  return config?.needsExt || emittedPlaces || extTypeOf(ext) === "js" ? emitted : "";
}

/** The absolute paths by which a specifier may refer to a file. Those that keep its ending come first. */
export function placesOf(resolution: Resolved, found: Found, scope: Scope): string[] {
  const { path, target } = resolution;
  const asFolder = (folder: string): string => (path.endsWith("/") ? childOf(folder, "") : folder);
  if (found.kind === "package") return [asFolder(disk.dirname(found.file))];
  if (found.kind === "folder") return [endsInDots(path) ? childOf(found.file, "") : asFolder(found.file)];

  const stem = stemOf(found);
  const written = extensionToWrite(resolution, scope);
  const type = extTypeOf(written);
  const jsx = scope.config?.jsx;
  const emitted = extensionFor(found.ext, "js", jsx);
  const fits = isPortable(written, found.ext) && !(written === ".js" && emitted === ".jsx");
  const isKept = fits || found.ext === (target.runtime ?? target).ext;
  const fitting = isSource(found) ? (extensionFor(found.ext, type, jsx) ?? emitted) : undefined;
  const places = found.ext ? [stem + (isKept ? written : fitting)] : [];
  if (isKept && !written && disk.basename(stem) === "index" && (target.kind === "index" || !NAMES_INDEX.test(path))) {
    places.unshift(asFolder(disk.dirname(stem)));
  }
  return isSource(found) ? [...places, stem + emitted, found.file] : [...places, found.file];
}

/** The same for a reference to an asset or a stylesheet. It omits the parts of the name that it omitted before. */
export function assetPlacesOf({ path, target }: Resolved, file: string): string[] {
  const [oldName, written] = [disk.basename(target.file), disk.basename(path)];
  const isIndex = target.kind === "index";
  let name = disk.basename(file);
  if (isIndex || !written.endsWith(extensionOf(oldName))) name = withoutExtension(name);
  if (isIndex || (oldName.startsWith("_") && !written.startsWith("_"))) name = name.replace(PARTIAL_SIGN, "");
  const folder = disk.dirname(file);
  return [...(isIndex && name === "index" ? [folder] : []), childOf(folder, name), file];
}
