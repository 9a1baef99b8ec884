import { markInnerUrls } from "../../flavors/url/path";
import { isUrlText } from "../../flavors/url/text";
import * as url from "../../flavors/url/url";
import * as slash from "../../flavors/windows/slash";
import { fillStar } from "./match";

/**
 * Adds the text that was left after matching `from` to `to`, the other side of the alias. A URL stays a URL, even
 * inside another URL.
 */
export function carryOver(from: string, to: string, rest: string): string {
  const parts = from.includes("*") ? [fillStar(to, rest)] : [to, rest];
  const hasInnerUrl = isUrlText(from) && markInnerUrls(rest) !== rest;
  return isUrlText(to) || hasInnerUrl ? url.join(...parts) : slash.join(...parts);
}
