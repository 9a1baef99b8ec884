import { isUrlText } from "../flavors/url/text";
import { deviceLength } from "../flavors/windows/root";
import { hostFlavor } from "../utils/host";
import type { Flavor, FormatFields, Options, OptionsArgument, PathInput } from "../utils/types";
import { popOptions, readOptions } from "./options";
import { textOf } from "./paths";

export function namedFlavor({ flavor }: Options): Flavor | undefined {
  return flavor === "auto" ? undefined : flavor;
}

/** The flavor that an object carries: in a field, or by having a `protocol`, which `url.parse` may leave `null`. */
export function flavorOfObject(fields: FormatFields): Flavor | undefined {
  return (
    namedFlavor(readOptions(fields as Options)) ?? (fields.protocol || fields.protocol === null ? "url" : undefined)
  );
}

/** The flavor that a path has on every host, if it has one. */
export function ownFlavor(path: PathInput, named?: Flavor): Flavor | undefined {
  const text = textOf(path, named);
  return named || (text !== path && flavorOfObject(path as FormatFields)) || (isUrlText(text) ? "url" : undefined);
}

/** Checks a path and picks its flavor. */
export function flavorOf(path: PathInput, options: Options): Flavor {
  return ownFlavor(path, namedFlavor(options)) ?? hostFlavor;
}

/** The flavor of paths that are resolved in turn: that of the last to start afresh, then that of `cwd`. */
export function flavorOfLast(paths: readonly PathInput[], options: Options): Flavor {
  let flavor = namedFlavor(options);
  for (let index = paths.length - 1; index >= 0 && !flavor; index--) {
    flavor = ownFlavor(paths[index]);
    if (!flavor && hostFlavor === "win32" && deviceLength(textOf(paths[index]))) flavor = "win32";
  }
  return flavor ?? (options.cwd === undefined ? hostFlavor : flavorOf(options.cwd, options));
}

/** The flavor of paths that are compared: url if any of them is a URL. */
export function flavorOfAll(paths: readonly PathInput[], options: Options): Flavor {
  return (
    namedFlavor(options) ?? (paths.some((path) => ownFlavor(path) === "url") ? "url" : flavorOfLast(paths, options))
  );
}

/** The flavor for a function that takes a path, options, both or neither. */
export function flavorOfPathOrOptions(first: PathInput | Options | undefined, second?: OptionsArgument): Flavor {
  const args = first === undefined ? [] : [first];
  const settings = second === undefined ? popOptions(args) : readOptions(second);
  return flavorOf(args.length ? (first as PathInput) : "", settings);
}
