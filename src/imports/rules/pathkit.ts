import { disk } from "../disk/paths";
import { type Context, type Resolution, resolveSpecifier } from "../resolve/resolution";

const LEADING_DOTS = /^(\.\.?(\/|$))*/;

/**
 * Edits the names behind a specifier's alias or leading dots. Only a specifier that leads nowhere is edited, and only
 * if it then leads somewhere: so no working import is broken, and a second run finds nothing to do.
 */
export function fixSegments(
  resolution: Resolution,
  context: Context,
  edit: (names: string) => string,
): string | undefined {
  if (resolution.target || resolution.type === "absolute") return undefined;
  const dots = LEADING_DOTS.exec(resolution.path)?.[0] ?? "";
  if (dots === resolution.path && !dots.endsWith("/")) return undefined;
  const lead = resolution.alias?.key.head ?? dots;
  const names = edit(resolution.path.slice(lead.length));
  // With no name left, the specifier would land on whichever index file is near.
  if (disk.basename(names) === ".") return undefined;
  const fixed = lead + names + resolution.suffix;
  return resolveSpecifier(fixed, context)?.target ? fixed : undefined;
}
