// Untrusted input that only one of the checks of `joinInside` or `toSafeName` stops.
import { expect, test } from "vitest";
import { joinInside, toSafeName } from "../src/index";
import { posix, win32 } from "./support/flavors";
import { BAD_VALUE, outcome, table, throws } from "./support/table";

const PUBLIC = "https://example.com/pub";
const ESCAPE = throws("ERR_PATH_ESCAPE");

table(joinInside, [
  // A drive, even where it could be the name of a folder.
  ["/srv", "C:/a", posix, ESCAPE],
  ["/srv", "C:\\a", posix, ESCAPE],
  // A NUL character that is not in the URL's path.
  [PUBLIC, "a?\0", ESCAPE],
  [PUBLIC, "a\0", ESCAPE],
  // Dots that a second decoding reveals.
  [PUBLIC, "%252e%252e/a", ESCAPE],
  // Dots that meet when a URL parser drops the decoded tab.
  [PUBLIC, ".%09./a", ESCAPE],
  // A part that is absolute once it is decoded.
  [PUBLIC, "a", "%2Fb", ESCAPE],
  // The `..` between backslashes removes `a%2Fb` as one name, which leaves `..%2Fc`.
  [PUBLIC, "a%2Fb\\..\\..%2Fc", ESCAPE],
]);

test("joinInside reports a drive as a drive, and not as a forbidden colon", () => {
  expect(() => joinInside("C:\\srv", "D:a", win32)).toThrow("has no drive");
});

// These marks change the order in which letters are shown, so they can hide the real extension.
test.each(["202a", "202b", "202c", "202d", "202e", "2066", "2067", "2068", "2069"])(
  "toSafeName replaces the direction mark U+%s, and rejects it as a replacement",
  (code) => {
    const mark = String.fromCharCode(Number.parseInt(code, 16));
    expect(toSafeName(`a${mark}gpj.exe`)).toBe("a_gpj.exe");
    expect(outcome(() => toSafeName("a:b", { replacement: mark }))).toEqual(BAD_VALUE);
  },
);
