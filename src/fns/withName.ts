import { readOptions } from "../arguments/options";
import { findName, setName } from "../features/names/lastName";
import type { OptionsArgument, PathInput } from "../utils/types";

/**
 * Replaces the last segment of a path or URL. The folder, a trailing separator, the query and the fragment are not
 * changed.
 * @category Names
 * @param name - The new segment, including its extension. It is not percent-encoded.
 * @throws `ERR_INVALID_ARG_VALUE` if `name` is `""`, `.` or `..`, or if it contains a separator or a character that
 * would start a query or a fragment. It is also thrown if the path does not end in a name, as with a root.
 * @example
 * withName("https://example.com/a/b.html?v=1", "c.md") // => "https://example.com/a/c.md?v=1"
 * withName("/a/b", "../c") // throws ERR_INVALID_ARG_VALUE
 */
export function withName(path: PathInput, name: string, options?: OptionsArgument): string {
  return setName(findName(path, readOptions(options)), name);
}

export default withName;
