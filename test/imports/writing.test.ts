// How a job treats the disk: other devices, permissions, and what a stopped run leaves behind.
import * as fs from "node:fs";
import { afterEach, describe, expect, test, vi } from "vitest";
import { checkImports, fixImports, moveFiles } from "../../src/imports";
import { enter, findings, importing, texts } from "./support";

// A test cannot mount a disk or become another user, so these calls are staged or watched.
vi.mock("node:fs", async (load) => {
  const real = await load();
  const names = ["statSync", "fchownSync", "openSync", "closeSync", "writeFileSync", "renameSync"];
  return { ...real, real, ...Object.fromEntries(names.map((name) => [name, vi.fn(real[name])])) };
});
afterEach(() => vi.resetAllMocks());

const FILES = { "a.js": importing("./b"), "b.js": "" };
const addJs = () => fixImports({ ext: "js" });

/** Runs a job until it fails to rename something to this name. */
async function stopBefore(name, job) {
  fs.renameSync.mockImplementation((from, to) => {
    if (to.endsWith(`/${name}`)) throw new Error("stopped");
    fs.real.renameSync(from, to);
  });
  await expect(job()).rejects.toThrow("stopped");
  fs.renameSync.mockReset();
}

test.each([
  ["b.js", "mounted/b.js"],
  ["b.js", "mounted/new/b.js"],
  ["mounted/c.js", "c.js"],
])("a move from %s to %s, on another disk, is refused before it writes", async (from, to) => {
  const files = { ...FILES, "a.js": importing("./b", "./mounted/c"), "mounted/c.js": "" };
  enter(files);
  fs.statSync.mockImplementation((path, options) => {
    const stats = fs.real.statSync(path, options);
    return stats && Object.assign(stats, { dev: path.includes("/mounted") ? 2 : 1 });
  });
  for (const dryRun of [true, false])
    await expect(moveFiles({ moves: [{ from, to }], dryRun })).rejects.toMatchObject({ code: "EXDEV", file: from });
  expect(texts()).toEqual(files);
});

test("every file that is opened is closed", async () => {
  enter(FILES);
  await addJs();
  const opened = fs.openSync.mock.results.map(({ value }) => value);
  expect(fs.openSync.mock.calls.map(([, flags]) => flags)).toContain("wx");
  expect(fs.closeSync.mock.calls.flat()).toEqual(opened);
});

describe.skipIf(process.platform === "win32")("permissions", () => {
  const permissionsOf = ({ mode }) => mode & 0o7777;

  test("a file is given back to its owner", async () => {
    enter(FILES);
    const { uid, gid } = fs.statSync("a.js");
    await addJs();
    expect(fs.fchownSync.mock.calls).toEqual([[expect.any(Number), uid, gid]]);
  });

  test("a file keeps its set-user-ID bit", async () => {
    enter(FILES);
    fs.chmodSync("a.js", 0o4755);
    expect(await addJs()).toMatchObject({ written: true });
    expect(permissionsOf(fs.statSync("a.js"))).toBe(0o4755);
  });

  test("no other user can read a private file while it is written", async () => {
    enter(FILES);
    fs.chmodSync("a.js", 0o600);
    const whileWritten = [];
    fs.writeFileSync.mockImplementation((descriptor, data) => {
      whileWritten.push(permissionsOf(fs.fstatSync(descriptor)));
      fs.real.writeFileSync(descriptor, data);
    });
    await addJs();
    expect(whileWritten).toEqual([0o600]);
  });

  test("a new file has the same permissions as any other new file", async () => {
    enter(FILES);
    await stopBefore("c.js", () => moveFiles({ moves: [{ from: "b.js", to: "c.js" }] }));
    expect(permissionsOf(fs.statSync(".omnipath-fn-move.json"))).toBe(permissionsOf(fs.statSync("b.js")));
  });
});

describe("after a stopped run", () => {
  test("the source map of a stylesheet that was already replaced is put in place", async () => {
    const files = {
      "a.css": 'a{background:url("./b.png")}b{}',
      "a.css.map": '{"version":3,"sources":["a.scss"],"mappings":"AAAA,4BAAA"}',
      "b.png": "",
    };
    const move = () => moveFiles({ moves: [{ from: "b.png", to: "longer.png" }] });
    enter(files);
    await move();
    const finished = texts();
    expect(finished["a.css.map"]).not.toBe(files["a.css.map"]);

    enter(files);
    await stopBefore("a.css.map", move);
    await move();
    expect(texts()).toEqual(finished);
  });

  test("an unfinished move in a subfolder is reported, and stops a fix or another move", async () => {
    enter({ "p/a.js": FILES["a.js"], "p/b.js": "", "d.js": "" });
    await stopBefore("c.js", () => moveFiles({ dir: "p", moves: [{ from: "p/b.js", to: "p/c.js" }] }));
    const left = texts();
    expect(findings(await checkImports())).toContain("unfinished p/.omnipath-fn-move.json:1");
    for (const job of [addJs, () => moveFiles({ moves: [{ from: "d.js", to: "e.js" }] })])
      await expect(job()).rejects.toMatchObject({ code: "ERR_MOVE_UNFINISHED" });
    expect(texts()).toEqual(left);
  });

  test("a journal without a move is damaged", async () => {
    const report = { changed: [], problems: [], notes: [] };
    enter({ ...FILES, ".omnipath-fn-move.json": { root: "", moves: [], entries: [], report } });
    await expect(checkImports()).rejects.toMatchObject({ code: "ERR_INVALID_CONFIG" });
  });
});
