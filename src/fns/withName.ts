import { readOptions } from "../arguments/options";
import { findName, setName } from "../features/names/lastName";
import type { OptionsArgument, PathInput } from "../utils/types";

/**
 * The path with another last name. The folder, a final separator, the query and the fragment stay as
 * written. A name that holds a separator is refused, and so is a path that has no name.
 * @category Names
 * @example
 * withName("https://example.com/a/b.html?v=1", "c.md") // => "https://example.com/a/c.md?v=1"
 * withName("/a/b", "../c") // throws ERR_INVALID_ARG_VALUE
 */
export function withName(path: PathInput, name: string, options?: OptionsArgument): string {
  return setName(findName(path, readOptions(options)), name);
}

export default withName;
