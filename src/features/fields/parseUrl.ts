import { textOf } from "../../arguments/paths";
import * as posix from "../../flavors/posix";
import { cutUrl } from "../../flavors/url/cut";
import type { ParsedPath, PathInput } from "../../utils/types";
import { allFields } from "./parsed";

/**
 * Splits an absolute or relative URL into its fields. Only `query` is percent-decoded.
 * @example
 * parse("https://example.com:8080/a/b.html?c=1").host // => "example.com:8080"
 */
export function parse(url: PathInput): ParsedPath {
  const cut = cutUrl(textOf(url));
  return allFields("url", cut, posix.parse(cut.path), cut.protocol, cut.origin);
}
