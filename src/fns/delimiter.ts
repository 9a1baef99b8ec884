import { flavorCharacter } from "../arguments/flavorCharacter";
import * as posix from "../flavors/posix";
import * as url from "../flavors/url/url";
import * as slash from "../flavors/windows/slash";
import * as win32 from "../flavors/windows/win32";
import type { FlavorCharacter } from "../utils/types";

const DELIMITERS = { posix: posix.delimiter, win32: win32.delimiter, slash: slash.delimiter, url: url.delimiter };

/**
 * What separates the paths of a list such as `PATH`: `:` in posix, `;` in win32 and slash, nothing in url.
 * It is a function. Used as a string, it converts to the host's character.
 * @category Flavors and platforms
 * @example
 * delimiter({ flavor: "win32" }) // => ";"
 * delimiter("https://example.com") // => ""
 * "/bin" + delimiter + "/sbin" // => "/bin:/sbin"
 */
export const delimiter: FlavorCharacter = /* @__PURE__ */ flavorCharacter("delimiter", DELIMITERS);

export default delimiter;
