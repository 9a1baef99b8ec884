import { folderOf } from "../../utils/lastSegment";
import { routeBetween } from "../../utils/route";
import { splitSuffix } from "../../utils/suffix";
import { cutUrl } from "./cut";
import { toHref } from "./follow";

function leadsTo(from: string, reference: string, to: string): boolean {
  try {
    return toHref(reference, from) === to;
  } catch {
    return false;
  }
}

/** The reference that leads from one resolved URL to another, or `to` where there is none. */
export function referenceBetween(from: string, to: string): string {
  const { path, search, hash } = splitSuffix(to);
  const { origin, path: document } = cutUrl(from);
  const folder = origin + folderOf(document);
  // The `?` keeps the last name of `to` from being taken for a folder of `from`.
  const route = routeBetween(folder, `${path}?`, "/").slice(0, -1) + search + hash;
  // Hosts, drives, colons and empty names have rules of their own, so the parser picks among the candidates.
  const candidates = [hash, search + hash, route, `./${route}`];
  return candidates.find((reference) => leadsTo(from, reference, to)) ?? to;
}
