import { asRelativeSpecifier } from "../../features/aliases/leadingDots";
import { type Alias, fill, match } from "../config/alias";
import { childOf, disk } from "../disk/paths";
import { type Context, type Resolution, resolveSpecifier } from "../resolve/resolution";
import { endsInDots } from "../specifier";
import type { SpecifierType } from "../types";

// Here a place is an absolute path, with a final slash where the specifier is to have one.

function route(folder: string, place: string): string | undefined {
  const steps = disk.relative(folder, place);
  if (disk.isAbsolute(steps)) return undefined;
  return steps === "" || steps === ".." ? steps || "." : asRelativeSpecifier(steps);
}

/** The relative specifiers for a place, the plainest first. There is none on another drive. */
export function relativeSpellings(place: string, folder: string): string[] {
  const direct = route(folder, place);
  if (direct === undefined) return [];
  if (!endsInDots(direct) && !place.endsWith("/")) return [direct];
  // From inside the folder `a`, the file `a.ts` beside it is `../a` and not `.`.
  const byName = `${route(folder, disk.dirname(place))}/${disk.basename(place)}`;
  return [place.endsWith("/") ? `${direct}/` : direct, byName];
}

/** The specifiers by which an alias gives a place. */
export function aliasSpellings(place: string, { key, targets }: Alias): string[] {
  return targets.flatMap((target) => {
    const star = match(target, place);
    // Several specifiers lead to a target without `*`, and none of them is the one.
    const isKnown = star !== undefined && (key.tail === undefined || target.tail !== undefined);
    return isKnown ? [fill(key, star)] : [];
  });
}

function spellings(place: string, type: SpecifierType, { folder, scope }: Context): string[] {
  if (type === "absolute") return [place];
  if (type === "relative") return relativeSpellings(place, folder);
  // TypeScript does not apply `@/*` to a bare `@/`.
  return scope.tables.flat().flatMap((alias) => aliasSpellings(place, alias).filter((path) => path !== alias.key.head));
}

/** The same specifier as another type of specifier, with its ending as written wherever that finds the same file. */
export function respellLink(resolution: Resolution, type: SpecifierType, context: Context): string | undefined {
  const { place, path, suffix, target } = resolution;
  // A folder needs its index named where a file of its name would win.
  const places = [path.endsWith("/") ? `${place}/` : place, childOf(place, "index")];
  const same = places
    .flatMap((each) => spellings(each, type, context))
    .find((spelling) => resolveSpecifier(spelling, context)?.target?.file === target?.file);
  return same && same + suffix;
}
