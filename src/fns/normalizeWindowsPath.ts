import { DRIVE_LENGTH } from "../flavors/windows/root";
import * as slash from "../flavors/windows/slash";
import { respell } from "../utils/separators";

/**
 * Turns backslashes into slashes and upper-cases the drive of an absolute path. Nothing else changes.
 * @category Compatibility with pathkit
 * @example
 * normalizeWindowsPath("c:\\path\\..\\file") // => "C:/path/../file"
 */
export function normalizeWindowsPath(path: string = ""): string {
  const text = respell(path, "\\", "/");
  return text[DRIVE_LENGTH] === "/" ? slash.spell(text) : text;
}

export default normalizeWindowsPath;
