import { readOptions } from "../arguments/options";
import { splitAnySuffix, textOf } from "../arguments/paths";
import { flavorOfHome, readHome } from "../features/places/home";
import { JOIN } from "../flavors/rules";
import { separatorsOf } from "../flavors/traits";
import { isSeparatorAt } from "../utils/separators";
import type { OptionsArgument, PathInput } from "../utils/types";

/**
 * Replaces a leading `~` with the home folder. The `~` must be the whole first segment, so `~bob/a` is not expanded.
 * @category Home folder
 * @param home - The absolute path of the home folder, such as `os.homedir()`.
 * @returns The home folder joined with the rest of the path, or `path` unchanged if its first segment is not `~`.
 * @throws `ERR_INVALID_ARG_VALUE` if `home` is not absolute.
 * @example
 * expandHome("~/notes", "/home/al") // => "/home/al/notes"
 * expandHome("~/notes", "C:\\Users\\al", { flavor: "win32" }) // => "C:\\Users\\al\\notes"
 * expandHome("~bob/a", "/home/al") // => "~bob/a"
 */
export function expandHome(path: PathInput, home: PathInput, options?: OptionsArgument): string {
  const settings = readOptions(options);
  const flavor = flavorOfHome(path, home, settings);
  const folder = readHome(home, flavor);
  if (textOf(path)[0] !== "~") return textOf(path);
  const { path: text, search, hash } = splitAnySuffix(path, flavor, settings);
  const isWholeName = text === "~" || isSeparatorAt(text, 1, separatorsOf(flavor));
  return isWholeName ? JOIN[flavor](folder, text.slice(1)) + search + hash : textOf(path);
}

export default expandHome;
