import { readOptions } from "../arguments/options";
import { findDescent, namesOfDescent } from "../features/places/sides";
import { withoutMarks } from "../flavors/url/path";
import { percentDecode } from "../flavors/url/percent";
import type { CompareOptions, OptionsArgument, PathInput } from "../utils/types";

/**
 * The names that lead from `folder` down to `path`, as `path` spells them and decoded in a URL. It is `[]`
 * where `isSame` holds, and `undefined` where neither that nor `isInside` does. With `joinNames`, it carries
 * a place from one tree to another, such as from a request to a file.
 * @category Names
 * @example
 * namesBelow("/static/img/a%20b.png?v=1", "/static", { flavor: "url" }) // => ["img", "a b.png"]
 * namesBelow("c:\\Site\\Img", "C:/site", { flavor: "win32" }) // => ["Img"]
 * namesBelow("/ab", "/a") // => undefined
 */
export function namesBelow(
  path: PathInput,
  folder: PathInput,
  options?: OptionsArgument<CompareOptions>,
): string[] | undefined {
  const descent = findDescent(path, folder, readOptions(options));
  if (!descent) return undefined;
  const names = namesOfDescent(descent);
  return descent.flavor === "url" ? names.map((name) => percentDecode(withoutMarks(name))) : names;
}

export default namesBelow;
