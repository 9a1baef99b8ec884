import { readOptions } from "../arguments/options";
import { splitArgument, textOf } from "../arguments/paths";
import { flavorOf } from "../arguments/pickFlavor";
import { editQuery, type QueryChanges } from "../features/fields/editQuery";
import { protectBlanks, stripBlanks } from "../flavors/url/cut";
import { splitSuffix } from "../utils/suffix";
import type { OptionsArgument, PathInput } from "../utils/types";

/**
 * Sets keys of the query. A changed key keeps its first position and a new one goes last; an array repeats a
 * key, `null` writes it bare and `undefined` removes it. New pairs are encoded as by `format`, and the others
 * keep their bytes, so signatures survive. On a file path, `allowFileQuery` and `allowFileHash` are on by
 * default.
 * @category Parts and edits
 * @example
 * withQuery("https://example.com/a?sig=%FF&page=1#top", { page: 2 }) // => "https://example.com/a?sig=%FF&page=2#top"
 * withQuery("https://example.com/a?page=1", { page: undefined, tag: ["a b", "c"] }) // => "https://example.com/a?tag=a+b&tag=c"
 * withQuery("/src/App.vue?vue", { import: null }) // => "/src/App.vue?vue&import"
 */
export function withQuery(path: PathInput, changes: QueryChanges, options?: OptionsArgument): string {
  const settings = readOptions(options);
  const flavor = flavorOf(path, settings);
  const { allowFileQuery = true, allowFileHash = true } = settings;
  const {
    path: start,
    search,
    hash,
  } = flavor === "url"
    ? splitSuffix(stripBlanks(textOf(path)))
    : splitArgument(path, flavor, { allowFileQuery, allowFileHash });
  const edited = start + editQuery(search, changes) + hash;
  return flavor === "url" ? protectBlanks(edited) : edited;
}

export default withQuery;
