import { markInnerUrls } from "../../flavors/url/path";
import { isUrlText } from "../../flavors/url/text";
import * as url from "../../flavors/url/url";
import * as slash from "../../flavors/windows/slash";
import { fillStar } from "./match";

/** Carries what `from` left over to `to`, the other side of an alias. A URL stays a URL, also inside another. */
export function carryOver(from: string, to: string, rest: string): string {
  const parts = from.includes("*") ? [fillStar(to, rest)] : [to, rest];
  const hasInnerUrl = isUrlText(from) && markInnerUrls(rest) !== rest;
  return isUrlText(to) || hasInnerUrl ? url.join(...parts) : slash.join(...parts);
}
