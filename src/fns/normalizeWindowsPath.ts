import { DRIVE_LENGTH } from "../flavors/windows/root";
import * as slash from "../flavors/windows/slash";
import { replaceCharacter } from "../utils/separators";

/**
 * Converts backslashes to forward slashes, and converts the drive letter of an absolute path to upper case. It does
 * not resolve `.` or `..`, or change anything else.
 * @category Compatibility with pathkit
 * @example
 * normalizeWindowsPath("c:\\path\\..\\file") // => "C:/path/../file"
 */
export function normalizeWindowsPath(path: string = ""): string {
  const text = replaceCharacter(path, "\\", "/");
  return text[DRIVE_LENGTH] === "/" ? slash.spell(text) : text;
}

export default normalizeWindowsPath;
