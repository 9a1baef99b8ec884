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
 * The reverse of `parse`, from any subset of its fields. It never normalizes. `dir` beats `root`, `base`
 * beats `name` and `ext`, those beat `pathname`, `host` beats `hostname` and `port`, and `search` beats
 * `query`. In a URL, characters that would end a field early are escaped, and refused in a host.
 *
 * So `{ ...parse(url), query }` keeps the old `search`. To change fields, use `withParts` or `withQuery`.
 * @category Parts and edits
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
