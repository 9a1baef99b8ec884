import { fillStar } from "../utils/aliases";
import { isUrlText } from "../utils/urlText";
import * as slash from "./slash";
import * as url from "./url";

/** Carries what `from` left over to `to`, the other side of an alias. A URL stays a URL. */
export function carryOver(from: string, to: string, rest: string): string {
  const parts = from.includes("*") ? [fillStar(to, rest)] : [to, rest];
  return isUrlText(to) ? url.join(...parts) : slash.join(...parts);
}
