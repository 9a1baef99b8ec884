import { readOptions } from "../arguments/options";
import { optionsFor, textOf } from "../arguments/paths";
import { flavorOf } from "../arguments/pickFlavor";
import { editFile, editUrlParts } from "../features/fields/editParts";
import { type Parts, readParts } from "../features/fields/partsArgument";
import type { OptionsArgument, PathInput, QueryShape, WithQuery } from "../utils/types";

/**
 * Replaces any of the fields that `format` reads, and leaves the rest as written. `""` removes a field and
 * `undefined` changes nothing. A field beats the larger ones that repeat it, given or not: `port` beats `host`,
 * and `ext` beats `base`. An unknown field is refused, and so is one that the path has no place for, such as
 * the port of a file. As in `format`, values are URL text: only what would end a field early is escaped.
 * @category Parts and edits
 * @example
 * withParts("https://example.com/a//b/?x=1#top", { port: 8080, hash: "" }) // => "https://example.com:8080/a//b/?x=1"
 * withParts("https://example.com/a?x=1", { query: { y: 2 } }) // => "https://example.com/a?y=2"
 * withParts("/a/b.ts", { dir: "/c", ext: ".js" }) // => "/c/b.js"
 * withParts("/a/b.ts", { port: 80 }) // throws ERR_INVALID_ARG_VALUE
 */
export function withParts<Query extends QueryShape<Query>>(
  path: PathInput,
  fields: WithQuery<Parts, Query>,
  options?: OptionsArgument,
): string;
export function withParts(path: PathInput, fields: Parts, options?: OptionsArgument): string;
export function withParts(path: PathInput, fields: Parts, options?: OptionsArgument): string {
  const settings = readOptions(options);
  const flavor = flavorOf(path, settings);
  if (flavor === "url") return editUrlParts(textOf(path), fields);
  const parts = readParts(fields, flavor);
  return editFile(parts.href ?? textOf(path, flavor), parts, flavor, optionsFor(path, settings));
}

export default withParts;
