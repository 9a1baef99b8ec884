import { asRelativeSpecifier } from "../../features/aliases/leadingDots";
import { type Alias, fill, match } from "../config/alias";
import { disk } from "../disk/paths";
import { endsInDots } from "../specifier";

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

/** The specifiers with which an alias refers to a place. */
export function aliasSpellings(place: string, { key, targets }: Alias): string[] {
  return targets.flatMap((target) => {
    const star = match(target, place);
    // Many specifiers match a key with `*` whose target has none, and there is no way to choose one.
    const isKnown = star !== undefined && (key.tail === undefined || target.tail !== undefined);
    return isKnown ? [fill(key, star)] : [];
  });
}
