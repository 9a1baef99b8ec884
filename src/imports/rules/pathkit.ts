import { disk } from "../disk/paths";
import { type Context, type Link, readLink } from "../resolve/resolution";

const LEADING_DOTS = /^(\.\.?(\/|$))*/;

/**
 * Edits the names behind a link's alias or leading dots. Only a link that leads nowhere is edited, and only
 * if it then leads somewhere: so no working import is broken, and a second run finds nothing to do.
 */
export function mendLink(link: Link, context: Context, edit: (names: string) => string): string | undefined {
  if (link.target || link.type === "absolute") return undefined;
  const dots = LEADING_DOTS.exec(link.path)?.[0] ?? "";
  if (dots === link.path && !dots.endsWith("/")) return undefined;
  const lead = link.alias?.key.head ?? dots;
  const names = edit(link.path.slice(lead.length));
  // With no name left, the link would land on whichever index file is near.
  if (disk.basename(names) === ".") return undefined;
  const mended = lead + names + link.suffix;
  return readLink(mended, context)?.target ? mended : undefined;
}
