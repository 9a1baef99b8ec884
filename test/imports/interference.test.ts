// Another program changes the project after a job has read it.
import { renameSync, rmSync, utimesSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { fixImports, moveFiles } from "../../src/imports";
import { enter, importing, texts } from "./support";

const FILES = { "a.js": importing("./b"), "b.js": "" };
const MOVES = [{ from: "b.js", to: "c.js" }];
/** Set by hand, in seconds, so that no test depends on the clock or on how exactly the disk stores a time. */
const READ_AT = 1_000_000_000;

/** Options that run a step when the job has read, or written, its last file. */
const after = (lastPhase, step) => ({
  onProgress: ({ phase, done, total }) => phase === lastPhase && done === total && step(),
});

function save(file, text, time) {
  writeFileSync(file, text);
  utimesSync(file, time, time);
}

function saveAsNewFile(file, text, time) {
  save("saved", text, time);
  renameSync("saved", file);
}

test.each([
  ["modification time", importing("./c"), READ_AT + 10, save],
  ["size", importing("./longer"), READ_AT, save],
  ["inode", importing("./c"), READ_AT, saveAsNewFile],
])("an edit that only the %s reveals is kept", async (_, edited, time, write) => {
  enter(FILES);
  save("a.js", FILES["a.js"], READ_AT);
  const job = fixImports({ ext: "js", ...after("read", () => write("a.js", edited, time)) });
  await expect(job).rejects.toMatchObject({ code: "ERR_SOURCE_CHANGED", file: "a.js", changedFiles: [] });
  expect(texts()).toEqual({ ...FILES, "a.js": edited });
});

const MAPPED = { ...FILES, "a.js": 'import "./b"; a;', "a.js.map": '{"version":3,"mappings":"AAAA,cAAA"}' };

test("if a file is edited, its source map stays as it is, and no temporary file is left", async () => {
  enter(MAPPED);
  const job = fixImports({ ext: "js", ...after("read", () => writeFileSync("a.js", "edited")) });
  await expect(job).rejects.toMatchObject({ code: "ERR_SOURCE_CHANGED", changedFiles: [] });
  expect(texts()).toEqual({ ...MAPPED, "a.js": "edited" });
});

test("a source map that is written again is kept, by this run and by the next", async () => {
  enter(MAPPED);
  const rebuilt = '{"version":3,"mappings":"AAAA"}';
  const job = fixImports({ ext: "js", ...after("read", () => writeFileSync("a.js.map", rebuilt)) });
  await expect(job).rejects.toMatchObject({ code: "ERR_SOURCE_CHANGED", changedFiles: ["a.js"] });
  await fixImports({ ext: "js" });
  expect(texts()).toEqual({ ...MAPPED, "a.js": 'import "./b.js"; a;', "a.js.map": rebuilt });
});

test("a file that appears at the destination of a move is not replaced", async () => {
  enter(FILES);
  const job = moveFiles({ moves: MOVES, ...after("write", () => writeFileSync("c.js", "new")) });
  await expect(job).rejects.toMatchObject({ code: "EEXIST", changedFiles: ["a.js"] });
  expect(texts()).toMatchObject({ "b.js": "", "c.js": "new" });
});

test("a file that is deleted before its rename is not reported as moved", async () => {
  enter(FILES);
  const job = moveFiles({ moves: MOVES, ...after("write", () => rmSync("b.js")) });
  await expect(job).rejects.toMatchObject({ code: "ENOENT", changedFiles: ["a.js"] });
});

test("a stopped move can be finished after the project's folder is renamed", async () => {
  const folder = enter({ "old/a.js": FILES["a.js"], "old/b.js": "" });
  const stop = () => {
    throw new Error("stopped");
  };
  process.chdir("old");
  await expect(moveFiles({ moves: MOVES, ...after("write", stop) })).rejects.toThrow("stopped");
  process.chdir(folder);
  renameSync("old", "new");
  process.chdir("new");
  expect(await moveFiles({ moves: MOVES })).toMatchObject({ written: true, problems: [] });
  expect(texts()).toEqual({ "a.js": importing("./c"), "c.js": "" });
});
