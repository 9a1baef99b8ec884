import { routeBetween } from "../../utils/route";
import { splitSuffix } from "../../utils/suffix";
import { cutUrl } from "./cut";
import { follow } from "./follow";

/** The reference that leads from one resolved URL to another, or `to` where there is none. */
export function referenceBetween(from: string, to: string): string {
  const { path, search, hash } = splitSuffix(to, true, true);
  const { origin, path: document } = cutUrl(from);
  const folder = origin + document.slice(0, document.lastIndexOf("/") + 1);
  // The `?` keeps the last name of `to` from being taken for a folder of `from`.
  const route = routeBetween(folder, `${path}?`, "/").slice(0, -1) + search + hash;
  // Hosts, drives, colons and empty names have rules of their own, so the parser picks among the candidates.
  const candidates = [hash, search + hash, route, `./${route}`];
  return candidates.find((reference) => URL.canParse(reference, from) && follow(from, reference) === to) ?? to;
}
