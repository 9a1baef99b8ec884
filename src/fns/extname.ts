import * as posix from "../flavors/posix";
import * as slash from "../flavors/slash";
import * as url from "../flavors/url";
import * as win32 from "../flavors/win32";
import { splitArgument } from "../utils/arguments";
import { flavorOf } from "../utils/flavor";
import { readOptions } from "../utils/options";
import type { OptionsArgument, PathInput } from "../utils/types";

const RULES = { posix: posix.extname, win32: win32.extname, slash: slash.extname, url: url.extname };

/**
 * The last name from its last dot on. A dot at the start of a name starts no extension.
 * @example
 * extname("/a/b.tar.gz") // => ".gz"
 * extname("/a/.env") // => ""
 * extname("https://example.com/model.h5?v=1.2") // => ".h5"
 * extname("/src/App.vue?lang=.css", { allowFileQuery: true }) // => ".vue"
 */
export function extname(path: PathInput, options?: OptionsArgument): string {
  const settings = readOptions(options);
  const flavor = flavorOf(path, settings);
  return RULES[flavor](splitArgument(path, flavor, settings).path);
}

export default extname;
