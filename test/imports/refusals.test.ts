import * as fs from "node:fs";
import { afterEach, expect, onTestFinished, test, vi } from "vitest";
import { checkImports, moveFiles } from "../../src/imports";
import { renameWithRetry } from "../../src/imports/write/atomic";
import { enter, importing, texts } from "./support";

// Root may read and write anything, so failures of the disk are staged.
vi.mock("node:fs", async (load) => {
  const real = await load();
  return {
    ...real,
    real,
    ...Object.fromEntries(["accessSync", "renameSync", "fchownSync"].map((name) => [name, vi.fn(real[name])])),
  };
});
afterEach(() => vi.resetAllMocks());

const FILES = { "app/m.ts": importing("../src/a"), "src/a.ts": "", "lib/b.ts": "" };
const moveTo = (to) => moveFiles({ moves: [{ from: "src/a.ts", to }] });
const fail = (code) => {
  throw Object.assign(new Error(`${code}: staged`), { code });
};

test.each(["src", "lib", "app"])("a move that may not write to %s is refused before it writes", async (folder) => {
  enter(FILES);
  fs.accessSync.mockImplementation((path) => path.endsWith(`/${folder}`) && fail("EACCES"));
  await expect(moveTo("lib/new/a.ts")).rejects.toMatchObject({
    code: "EACCES",
    message: expect.stringContaining(folder),
  });
  expect(texts()).toEqual(FILES);
});

test.each([
  [`lib/${"a".repeat(253)}.ts`, "ENAMETOOLONG"],
  [`${"a".repeat(256)}/a.ts`, "ENAMETOOLONG"],
  ["a\0.ts", "EINVAL"],
  [process.platform === "win32" ? "lib/con.ts" : "lib\\a.ts", "EINVAL"],
])("the destination %j is refused with %s", async (to, code) => {
  enter(FILES);
  await expect(moveTo(to)).rejects.toMatchObject({ code });
  expect(texts()).toEqual(FILES);
});

test("a rename that fails says how many files were edited, and the same move finishes it", async () => {
  enter(FILES);
  fs.renameSync.mockImplementation((from, to) => (from.endsWith("/a.ts") ? fail("EIO") : fs.real.renameSync(from, to)));
  const message = expect.stringMatching(/1 file was already edited.*run the same move again/);
  await expect(moveTo("lib/a.ts")).rejects.toMatchObject({ code: "EIO", message, changedFiles: ["app/m.ts"] });
  fs.renameSync.mockReset();
  await moveTo("lib/a.ts");
  expect(texts()).toEqual({ "app/m.ts": importing("../lib/a"), "lib/a.ts": "", "lib/b.ts": "" });
});

test("a file keeps its group where it cannot keep its owner", async () => {
  enter(FILES);
  const { gid } = fs.statSync("app/m.ts");
  fs.fchownSync.mockImplementation((_, owner) => owner !== -1 && fail("EPERM"));
  await moveTo("lib/a.ts");
  expect(fs.fchownSync).toHaveBeenLastCalledWith(expect.any(Number), -1, gid);
});

test.each([
  ["win32", "EBUSY", 3],
  ["win32", "EPERM", 3],
  ["win32", "ENOENT", 1],
  ["linux", "EBUSY", 1],
])("on %s, a rename that fails twice with %s is tried %i times", (platform, code, tries) => {
  const real = Object.getOwnPropertyDescriptor(process, "platform");
  Object.defineProperty(process, "platform", { ...real, value: platform });
  onTestFinished(() => Object.defineProperty(process, "platform", real));
  fs.renameSync.mockImplementation(() => fs.renameSync.mock.calls.length < 3 && fail(code));
  if (tries === 1) expect(() => renameWithRetry("a", "b")).toThrow(code);
  else renameWithRetry("a", "b");
  expect(fs.renameSync).toHaveBeenCalledTimes(tries);
});

test.each(["", '{"root":"","mo', "[]", '{"root":"","moves":[{"from":1}],"entries":[],"report":{}}'])(
  "the damaged journal %j can be deleted, says the error",
  async (text) => {
    enter({ ...FILES, ".omnipath-fn-move.json": text });
    for (const run of [() => checkImports(), () => moveTo("lib/a.ts")])
      await expect(run()).rejects.toThrow("can be deleted");
  },
);
