import { readOptions } from "../arguments/options";
import { splitArgument } from "../arguments/paths";
import { flavorOf } from "../arguments/pickFlavor";
import { allFields } from "../features/fields/parsed";
import { parse as parseUrl } from "../features/fields/parseUrl";
import * as posix from "../flavors/posix";
import * as slash from "../flavors/windows/slash";
import * as win32 from "../flavors/windows/win32";
import type { OptionsArgument, ParsedPath, PathInput } from "../utils/types";

/**
 * Splits a path or URL into its fields. The result is a plain object with all the fields that `parse` returns in
 * `node:path` and in `node:url`. A field that does not apply is `""` or `false`. Only `query` is percent-decoded.
 * @category Parts and edits
 * @example
 * parse("/dir/file.html").name // => "file"
 * parse("\\\\server\\share\\a", { flavor: "win32" }).host // => "server"
 * parse("https://example.com/a?b=1&b=2").query.b // => ["1", "2"]
 */
export function parse(path: PathInput, options?: OptionsArgument): ParsedPath {
  const settings = readOptions(options);
  const flavor = flavorOf(path, settings);
  if (flavor === "url") return parseUrl(path);
  const split = splitArgument(path, flavor, settings);
  if (flavor === "slash") split.path = slash.spell(split.path);
  return allFields(flavor, split, flavor === "posix" ? posix.parse(split.path) : win32.parse(split.path));
}

export type { ParsedPath };
export default parse;
