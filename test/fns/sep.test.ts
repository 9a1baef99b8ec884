import path from "node:path";
import { expect, test } from "vitest";
import { sep } from "../../src/index";
import { slash, win32 } from "../support/flavors";
import { loadOn } from "../support/host";
import { BAD_TYPE, table } from "../support/table";

table(sep, [
  [win32, "\\"],
  ["C:\\a", slash, "/"],
  [undefined, win32, "\\"],
  [{ href: "a", flavor: "win32" }, "\\"],
  [null, sep()],
  [null, {}, BAD_TYPE],
]);

test.each([
  ["linux", path.posix.sep],
  ["win32", path.win32.sep],
])("on %s, sep converts to %j when it is used as a string", async (platform, character) => {
  const [root, { default: OmniPath }] = await loadOn(platform, () =>
    Promise.all([import("../../src/index"), import("../../src/entries/omnipath")]),
  );
  for (const value of [root.sep, OmniPath.sep]) {
    expect([`a${value}b`, ["a", "b"].join(value), `a${character}b`.split(value)]).toEqual([
      `a${character}b`,
      `a${character}b`,
      ["a", "b"],
    ]);
  }
});
