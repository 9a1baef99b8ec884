import { readOptions } from "../arguments/options";
import { splitAnySuffix, textOf } from "../arguments/paths";
import { flavorOf } from "../arguments/pickFlavor";
import { flavorOfHome, readHome } from "../features/places/home";
import { namesAsText } from "../features/places/key";
import { findDescent, namesOfDescent } from "../features/places/sides";
import { IS_ABSOLUTE } from "../flavors/rules";
import { separatorsOf, sepOf } from "../flavors/traits";
import { endsWithSeparator } from "../utils/separators";
import type { CompareOptions, OptionsArgument, PathInput } from "../utils/types";

/**
 * The reverse of `expandHome`: writes `~` for the folder `home` in an absolute path that is that folder or lies
 * in it, as `isInside` compares. Any other path comes back unchanged.
 * @category Home folder
 * @example
 * collapseHome("/home/al/notes", "/home/al") // => "~/notes"
 * collapseHome("/home/alice", "/home/al") // => "/home/alice"
 */
export function collapseHome(path: PathInput, home: PathInput, options?: OptionsArgument<CompareOptions>): string {
  const settings = readOptions(options);
  const flavor = flavorOfHome(path, home, settings);
  const folder = readHome(home, flavor);
  // Beside a plain folder a URL would lose its scheme, and beside a URL a plain path would gain one.
  if ((flavorOf(path, settings) === "url") !== (flavor === "url")) return textOf(path);
  const { path: text, search, hash } = splitAnySuffix(path, flavor, settings);
  const descent = IS_ABSOLUTE[flavor](text) && findDescent(path, folder, { ...settings, flavor });
  if (!descent) return textOf(path);
  const names = namesOfDescent(descent);
  const finalSep = names.length && endsWithSeparator(text, separatorsOf(flavor)) ? [""] : [];
  return namesAsText(["~", ...names, ...finalSep].join(sepOf(flavor)), flavor) + search + hash;
}

export default collapseHome;
