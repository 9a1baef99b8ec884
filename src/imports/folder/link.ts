import { pathTypeOf } from "../specifier";
import type { Lookup, Target } from "./lookup";
import { disk } from "./paths";

export type LinkType = "relative" | "alias" | "absolute";

/** What a specifier is read against. Both folders are absolute. */
export interface Context {
  lookup: Lookup;
  /** The folder of the file that holds the specifier. */
  folder: string;
  /** The folder that the alias stands for. */
  root: string;
  aliasPrefix?: string;
}

/** A specifier that points into the project. `path + suffix` is its text. */
export interface Link {
  type: LinkType;
  path: string;
  /** A query or a fragment, which bundlers read. */
  suffix: string;
  /** The absolute path that it spells, before any extension or index is added. */
  place: string;
  /** Whether it can only mean a folder: `.`, `..` or a final slash. */
  isFolder: boolean;
  target?: Target;
}

function linkTypeOf(specifier: string, { aliasPrefix }: Context): LinkType | undefined {
  const type = pathTypeOf(specifier);
  if (type === "relative") return type;
  if (aliasPrefix && specifier.startsWith(aliasPrefix)) return "alias";
  return type === "absolute" ? type : undefined;
}

/** Reads a specifier and looks it up. A package, a URL or an unknown alias is no link. */
export function readLink(specifier: string, context: Context): Link | undefined {
  const type = linkTypeOf(specifier, context);
  if (!type) return undefined;
  const start = type === "alias" ? (context.aliasPrefix?.length ?? 0) : 0;

  const cutAt = (end: number): Link => {
    const path = specifier.slice(0, end);
    const rest = path.slice(start);
    const place = type === "alias" ? disk.resolve(context.root, `./${rest}`) : disk.resolve(context.folder, rest);
    const isFolder = /(^|\/)\.{0,2}$/.test(rest);
    return { type, path, suffix: specifier.slice(end), place, isFolder, target: context.lookup.find(place, isFolder) };
  };
  const query = specifier.indexOf("?", start);
  const link = cutAt(query < 0 ? specifier.length : query);
  // `#` may be part of a name, as in `C#`, so it starts a fragment only if that reading fails.
  const hash = link.path.lastIndexOf("#");
  const beforeHash = !link.target && hash > start ? cutAt(hash) : undefined;
  return beforeHash?.target ? beforeHash : link;
}

/** Whether the link leads to source code, and so may be rewritten. */
export function isSourceLink(link: Link | undefined): link is Link & { target: Target } {
  return link?.target !== undefined && link.target.kind !== "other";
}

/** The first of the spellings that leads where the link does, with the link's suffix. */
export function firstToSameFile(
  link: Link,
  spellings: readonly (string | undefined)[],
  context: Context,
): string | undefined {
  const same = spellings.find((path) => path && readLink(path, context)?.target?.file === link.target?.file);
  return same && same + link.suffix;
}
