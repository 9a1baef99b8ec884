import { flavorCharacter } from "../arguments/flavorCharacter";
import * as posix from "../flavors/posix";
import * as url from "../flavors/url/url";
import * as slash from "../flavors/windows/slash";
import * as win32 from "../flavors/windows/win32";
import type { FlavorCharacter } from "../utils/types";

const SEPARATORS = { posix: posix.sep, win32: win32.sep, slash: slash.sep, url: url.sep };

/**
 * The separator of a path's flavor, of the flavor in the options, or of the host's.
 * It is a function. Used as a string, it converts to the host's character.
 * @category Flavors and platforms
 * @example
 * sep({ flavor: "win32" }) // => "\\"
 * sep("https://example.com") // => "/"
 * "a" + sep + "b" // => "a/b"
 */
export const sep: FlavorCharacter = /* @__PURE__ */ flavorCharacter("sep", SEPARATORS);

export default sep;
