import { readsWindows } from "../flavors/traits";
import { protocolOf } from "../flavors/url/cut";
import { isUrlText } from "../flavors/url/text";
import { hasDevice } from "../flavors/windows/root";
import { hostFlavor } from "../utils/host";
import type { Flavor, FormatFields, Options, OptionsArgument, PathInput } from "../utils/types";
import { popOptions, readOptions } from "./options";
import { textOf } from "./paths";

export function namedFlavor({ flavor }: Options): Flavor | undefined {
  return flavor === "auto" ? undefined : flavor;
}

/** Returns an object's `flavor` field, or url if it has a `protocol`, which `url.parse` may set to `null`. */
export function flavorOfObject(fields: FormatFields): Flavor | undefined {
  return (
    namedFlavor(readOptions(fields as Options)) ?? (fields.protocol || fields.protocol === null ? "url" : undefined)
  );
}

/** Returns the flavor that a path has on every platform, if there is one. */
export function ownFlavor(path: PathInput, named?: Flavor): Flavor | undefined {
  const text = textOf(path, named);
  return named || (text !== path && flavorOfObject(path as FormatFields)) || (isUrlText(text) ? "url" : undefined);
}

/** Returns the flavor that `auto` uses for a string that is not a URL. */
export function plainFlavor({ fallback }: Options): Flavor {
  return fallback ?? hostFlavor;
}

/** The scheme of text that `auto` reads as a file path because it has no `//`, such as a `mailto:` link, or `""`. */
export function protocolOfPlainText(text: string, options: Options): string {
  return namedFlavor(options) ? "" : protocolOf(text);
}

/** Checks a path and picks its flavor. */
export function flavorOf(path: PathInput, options: Options): Flavor {
  return ownFlavor(path, namedFlavor(options)) ?? plainFlavor(options);
}

/**
 * Returns the flavor of a path that overrides earlier paths: a URL, an object, or a Windows path with a drive or share.
 */
function freshFlavor(path: PathInput, options: Options): Flavor | undefined {
  const plain = plainFlavor(options);
  return ownFlavor(path) ?? (readsWindows(plain) && hasDevice(textOf(path)) ? plain : undefined);
}

function flavorOfCwd(options: Options): Flavor {
  return options.cwd === undefined ? plainFlavor(options) : flavorOf(options.cwd, options);
}

/** Returns the flavor for `resolve`: that of the last path that overrides earlier ones, or else that of `cwd`. */
export function flavorOfLast(paths: readonly PathInput[], options: Options): Flavor {
  let flavor = namedFlavor(options);
  for (let index = paths.length - 1; index >= 0 && !flavor; index--) flavor = freshFlavor(paths[index], options);
  return flavor ?? flavorOfCwd(options);
}

/** Like `flavorOfLast` for paths that are compared, but url if any of them is a URL. */
export function flavorOfAll(paths: readonly PathInput[], options: Options): Flavor {
  let flavor = namedFlavor(options);
  if (flavor) return flavor;
  for (let index = 0; index < paths.length && flavor !== "url"; index++)
    flavor = freshFlavor(paths[index], options) ?? flavor;
  return flavor ?? flavorOfCwd(options);
}

/** The flavor for a function that takes a path, options, both or neither. */
export function flavorOfPathOrOptions(first: PathInput | Options | null | undefined, second?: OptionsArgument): Flavor {
  const args = first === undefined || (first === null && second === undefined) ? [] : [first];
  const settings = second === undefined ? popOptions(args) : readOptions(second);
  return flavorOf(args.length ? (first as PathInput) : "", settings);
}
