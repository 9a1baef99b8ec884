import { splitAnySuffix, splitArgument, textOf } from "../../arguments/paths";
import { flavorOf, flavorOfLast } from "../../arguments/pickFlavor";
import { isUrlText } from "../../flavors/url/text";
import { cwd } from "../../fns/cwd";
import { join } from "../../fns/join";
import { resolve } from "../../fns/resolve";
import { sep } from "../../fns/sep";
import { hostFlavor } from "../../utils/host";
import type { Options, PathInput } from "../../utils/types";

// Harmless behaviour of the omnipath package that differs from the root functions.

const LOCAL_FILE_SCHEME = /^file:(\/\/(?=\/))?/;

/** Only the last part's query is kept. */
export function joinLastQuery(paths: readonly PathInput[], options: Options): string {
  const flavor = flavorOf(paths.find(Boolean) ?? "", options);
  const bare = (path: PathInput) => splitAnySuffix(path, flavor, options);
  return join(...paths.slice(0, -1).map((path) => bare(path).path), ...paths.slice(-1), { ...options, flavor });
}

/** Outside a browser, a relative URL resolves to a plain path, not to a `file:` URL. */
function withoutFileScheme(href: string): string {
  return hostFlavor === "url" ? href : href.replace(LOCAL_FILE_SCHEME, "");
}

/**
 * An absolute URL is recognized in any flavor. A file's query and fragment are kept until a later part replaces them.
 */
export function resolveAnyUrl(paths: readonly PathInput[], options: Options): string {
  if (paths.some((path) => isUrlText(textOf(path)))) return resolve(...paths, { ...options, flavor: "url" });
  const flavor = flavorOfLast(paths, options);
  if (flavor === "url") return options.cwd ? resolve(...paths, options) : withoutFileScheme(resolve(...paths, options));
  const parts = paths.map((path) => splitArgument(path, flavor, options));
  const search = parts.findLast((part) => part.search)?.search ?? "";
  const hash = parts.findLast((part) => part.search || part.hash)?.hash ?? "";
  return resolve(...parts.map((part) => part.path), options) + search + hash;
}

/** The working directory ends in a separator. */
export function cwdWithSeparator(options: Options): string {
  const folder = withoutFileScheme(cwd(options));
  return folder.endsWith(sep(options)) ? folder : folder + sep(options);
}
