import path from "node:path";
import { expect, test } from "vitest";
import { delimiter } from "../../src/index";
import { posix, slash } from "../support/flavors";
import { loadOn } from "../support/host";
import { BAD_VALUE, table } from "../support/table";

table(delimiter, [
  [posix, ":"],
  [slash, ";"],
  [new URL("https://example.com"), ""],
  [{ flavor: "dos" }, BAD_VALUE],
]);

test.each([
  ["linux", path.posix.delimiter],
  ["win32", path.win32.delimiter],
])("on %s, delimiter converts to %j when it is used as a string", async (platform, character) => {
  const [root, { default: OmniPath }] = await loadOn(platform, () =>
    Promise.all([import("../../src/index"), import("../../src/entries/omnipath")]),
  );
  for (const value of [root.delimiter, OmniPath.delimiter]) {
    expect([`a${value}b`, ["a", "b"].join(value), `a${character}b`.split(value)]).toEqual([
      `a${character}b`,
      `a${character}b`,
      ["a", "b"],
    ]);
  }
});
