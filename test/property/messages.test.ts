import fc from "fast-check";
import { expect, test } from "vitest";
import OmniPath from "../../src/entries/omnipath";
import * as root from "../../src/index";
import { win32 } from "../support/flavors";
import { useCwd } from "../support/host";
import { anyName, anyPath, anyUrl, forAll, oneOf } from "./arbitraries";

function messageOf(call) {
  try {
    call();
  } catch (error) {
    return error.message;
  }
}

test.each([
  ["a<b", 'the character "<"'],
  ["a\tb", 'the character "\\t"'],
  ["notes.", 'end in a dot (".")'],
  ["notes ", 'end in a space (" ")'],
  ["Aux .tar.gz", '"Aux" is the name of a device'],
])("the error about the name %j on Windows says: %s", (name, cause) => {
  expect(messageOf(() => root.joinNames("C:\\a", name, win32))).toContain(cause);
  expect(messageOf(() => root.joinInside("C:\\a", `b/${name}/c`, { flavor: "slash" }))).toContain(cause);
});

// The last three have no file: URL.
const FOLDERS = ["/srv/secret", "C:\\secret", "\\\\nas\\secret", "/secret/\ud800", "\\\\n s\\secret", "\\\\.\\secret"];
const RESOLVING = ["resolve", "relative", "isInside", "isSame", "namesBelow", "collapseHome"];

test.each(FOLDERS)("no message reveals the working directory %j", (folder) => {
  useCwd(folder);
  let errors = 0;
  const input = fc.oneof(anyPath, anyUrl, anyName, oneOf("//[", "//a b/", "a\ud800"));
  forAll(input, input, oneOf("auto", "posix", "win32", "slash", "url"), (a, b, flavor) => {
    const calls = [
      ...RESOLVING.map((name) => () => root[name](a, b, { flavor })),
      ...[root.toUrl, root.toKey, OmniPath.toUrlString].map((fn) => () => fn(a, { flavor })),
      () => root.toSpecifier(a, b),
    ];
    const messages = calls.map(messageOf).filter(Boolean);
    errors += messages.length;
    expect(messages.filter((message) => message.includes("secret"))).toEqual([]);
  });
  expect(errors).toBeGreaterThan(100);
});

test("a message shows a base that is at fault", () => {
  expect(messageOf(() => root.resolve("https://a b/", "c"))).toContain("c from https://a b/");
  expect(messageOf(() => root.resolve("mailto:a", "c", { flavor: "url" }))).toContain("c from mailto:a");
});
