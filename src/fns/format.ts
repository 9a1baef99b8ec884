import { readOptions } from "../arguments/options";
import { isUrlObject } from "../arguments/paths";
import { flavorOfObject, namedFlavor, plainFlavor } from "../arguments/pickFlavor";
import { formatUrlFields } from "../features/fields/formatUrl";
import { completeFields, hasPieces } from "../features/fields/precedence";
import { sepOf } from "../flavors/traits";
import { formatSuffix } from "../flavors/url/query";
import { isUrlText } from "../flavors/url/text";
import * as slash from "../flavors/windows/slash";
import { assertObject } from "../utils/errors";
import { formatFields } from "../utils/lastSegment";
import type { FormatFields, OptionsArgument, PathFields, PathInput, QueryShape, WithQuery } from "../utils/types";
import { parse } from "./parse";

/**
 * Builds a path or URL from fields. This is the reverse of `parse`, and all fields are optional. The result is not
 * normalized. In a URL, a character that would end its field too early, such as `#` in `pathname`, is
 * percent-encoded.
 *
 * If fields overlap, `dir` takes priority over `root`, and `base` over `name` and `ext`. These five take priority
 * over `pathname`. `host` takes priority over `hostname` and `port`, and `search` over `query`. This means that
 * `{ ...parse(url), query }` keeps the old `search`. To change fields, use `withParts` or `withQuery`.
 * @category Parts and edits
 * @throws `ERR_INVALID_ARG_VALUE` if the protocol is not valid, if the host contains one of `/\?#@`, or if a web URL
 * has a path but no host.
 * @example
 * format({ root: "/", name: "file", ext: "txt" }) // => "/file.txt"
 * format({ ...parse("https://example.com/a/b.html?q"), base: "c.md" }) // => "https://example.com/a/c.md?q"
 * format({ protocol: "http", hostname: "localhost", port: 8000, pathname: "/C#" }) // => "http://localhost:8000/C%23"
 */
export function format<Query extends QueryShape<Query>>(
  input: WithQuery<FormatFields, Query>,
  options?: OptionsArgument,
): string;
export function format(input: PathInput | FormatFields, options?: OptionsArgument): string;
export function format(input: PathInput | FormatFields, options?: OptionsArgument): string {
  const settings = readOptions(options);
  if (typeof input === "string" || isUrlObject(input)) return parse(input, settings).href;
  assertObject(input, "a path or its fields");
  const isUrl = (input as FormatFields).host || (input as FormatFields).hostname || isUrlText(input.href ?? "");
  const flavor = namedFlavor(settings) ?? flavorOfObject(input) ?? (isUrl ? "url" : plainFlavor(settings));
  const fields = completeFields(input, (href) => parse(href, { ...settings, flavor }));
  if (flavor === "url") return formatUrlFields(fields);
  const pieces = hasPieces(fields) ? fields : { base: fields.pathname };
  const path = formatFields(pieces as PathFields, sepOf(flavor));
  return (flavor === "slash" ? slash.spell(path) : path) + formatSuffix(fields, flavor);
}

export default format;
