import { asRelativeSpecifier } from "../../features/aliases/leadingDots";
import { type Context, firstToSameFile, type Link, type LinkType } from "./link";
import { disk } from "./paths";

/** A specifier of this type for an absolute path, where there is one. */
function spell(place: string, type: LinkType, { folder, root, aliasPrefix }: Context): string | undefined {
  if (type === "absolute") return place;
  const route = disk.relative(type === "alias" ? root : folder, place);
  if (disk.isAbsolute(route)) return undefined;
  if (type === "relative") return route === "" || route === ".." ? route || "." : asRelativeSpecifier(route);
  // TypeScript does not apply `@/*` to a bare `@/`.
  return route === "" || /^\.\.(\/|$)/.test(route) ? undefined : aliasPrefix + route;
}

/** The same link as another type of specifier, with its ending as written wherever that finds the same file. */
export function respellLink(link: Link, type: LinkType, context: Context): string | undefined {
  const direct = spell(link.place, type, context);
  const parent = spell(disk.dirname(link.place), type, context);
  const spellings = [
    direct && link.path.endsWith("/") ? `${direct}/` : direct,
    // From inside the folder `a`, the file `a.ts` beside it is `../a` and not `.`.
    parent && `${parent}/${disk.basename(link.place)}`,
    // And the folder needs its index named where such a file would win.
    spell(disk.join(link.place, "index"), type, context),
  ];
  return firstToSameFile(link, spellings, context);
}
