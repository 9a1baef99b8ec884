import { cutUrl } from "../../flavors/url/cut";
import { encodeSuffix } from "../../flavors/url/query";
import type { Options, SplitPath } from "../../utils/types";

/** The query and the fragment that the path of a `file:` URL keeps: those that the options allow. */
export function keptSuffix(url: string, { allowFileQuery, allowFileHash }: Options): Omit<SplitPath, "path"> {
  if (!(allowFileQuery || allowFileHash)) return { search: "", hash: "" };
  const { search, hash } = cutUrl(url);
  // As in a `URL`, a `?` or `#` with nothing after it is not a query or a fragment.
  return {
    search: allowFileQuery && search.length > 1 ? encodeSuffix(search, "") : "",
    hash: allowFileHash && hash.length > 1 ? encodeSuffix("", hash) : "",
  };
}
