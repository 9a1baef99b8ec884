import { foldCase } from "../disk/tree";
import { isResolved, type Resolved, readLink, type Usage } from "../resolve/resolution";
import type { FileContext } from "../resolve/view";
import { placesOf } from "../spell/places";
import { ownStyles, respell } from "../spell/specifier";

/** The link's own text, with its last names spelled as they are in a place. */
function withNamesOf(place: string, path: string): string {
  const names = path.split("/");
  const trueNames = place.split("/").slice(-names.length);
  const offset = trueNames.length - names.length;
  return names
    .map((name, at) => (foldCase(trueNames[at + offset] ?? "") === foldCase(name) ? trueNames[at + offset] : name))
    .join("/");
}

/** Whether several files differ from the link in letter case alone, so that there is no telling which is meant. */
export function hasRivals({ target }: Resolved, { lookup: { tree } }: FileContext): boolean {
  return tree.spellingsOf(target.file).filter((path) => tree.isFile(path) === tree.isFile(target.file)).length > 1;
}

/** A link that holds only where letter case is ignored, as one that holds everywhere. */
export function mendCase(link: Resolved, usage: Usage, context: FileContext): Resolved | undefined {
  if (hasRivals(link, context)) return undefined;
  const accepts = ({ target }: Resolved): boolean => target.file === link.target.file;
  const [place] = placesOf(link, link.target, context.scope);
  const direct = readLink(withNamesOf(place, link.path) + link.suffix, context, usage);
  if (isResolved(direct) && accepts(direct)) return direct;
  return respell({ link, usage, context, found: link.target, accepts }, ownStyles(link, context));
}
