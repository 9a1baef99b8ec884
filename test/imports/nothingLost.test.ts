import * as fs from "node:fs";
import { afterEach, expect, test, vi } from "vitest";
import { convertImportsExt } from "../../src/imports";
import { folderWith, snapshot } from "../support/folder";

// Root may read and write anything, so failures of the disk are staged.
vi.mock("node:fs", async (load) => {
  const real = await load();
  return {
    ...real,
    ...Object.fromEntries(["openSync", "renameSync", "writeFileSync"].map((name) => [name, vi.fn(real[name])])),
  };
});
afterEach(() => vi.resetAllMocks());

const FILES = { "a.ts": 'import "./b"', "b.ts": 'import "./c"', "c.ts": 'import "./a"' };
const addJs = (targetDir, options) => convertImportsExt({ targetDir, extFrom: "none", extTo: "js", ...options });
const failure = (code) => Object.assign(new Error(`${code}: staged`), { code });

test("a syntax error in the last file names the file and line, and changes nothing", async () => {
  const files = { ...FILES, "z.ts": "\n\nconst = 1" };
  const folder = folderWith(files);
  await expect(addJs(folder)).rejects.toMatchObject({
    message: expect.stringContaining("z.ts:3:"),
    file: `${folder}/z.ts`,
    line: 3,
  });
  expect(snapshot(folder)).toEqual(files);
});

test("an unreadable file is named, and nothing changes", async () => {
  const folder = folderWith(FILES);
  const onProgress = ({ done }) =>
    done === 2 &&
    fs.openSync.mockImplementationOnce(() => {
      throw failure("EACCES");
    });
  await expect(addJs(folder, { onProgress })).rejects.toMatchObject({
    code: "EACCES",
    message: expect.stringContaining("c.ts"),
  });
  expect(snapshot(folder)).toEqual(FILES);
});

test.each([
  ["writeFileSync", (descriptor) => fs.writeSync(descriptor, "imp")],
  ["renameSync", () => {}],
])("when %s fails, no file is half written or left over, and the error lists what changed", async (step, halfDo) => {
  const folder = folderWith(FILES);
  const failNext = () =>
    fs[step].mockImplementationOnce((target) => {
      halfDo(target);
      throw failure("ENOSPC");
    });
  const error = await addJs(folder, { onProgress: ({ phase }) => phase === "write" && failNext() }).catch(
    (thrown) => thrown,
  );
  expect(error).toMatchObject({ code: "ENOSPC", file: `${folder}/b.ts`, changedFiles: [`${folder}/a.ts`] });
  expect(error.message).toContain(`Already changed:\n${folder}/a.ts`);
  expect(snapshot(folder)).toEqual({ ...FILES, "a.ts": 'import "./b.js"' });
});

test("a file that is edited during the run keeps that edit", async () => {
  const folder = folderWith(FILES);
  const onProgress = ({ done }) => done === 3 && fs.writeFileSync(`${folder}/a.ts`, "edited");
  await expect(addJs(folder, { onProgress })).rejects.toMatchObject({ code: "ERR_SOURCE_CHANGED", changedFiles: [] });
  expect(snapshot(folder)).toEqual({ ...FILES, "a.ts": "edited" });
});

test("a file keeps its mode", async () => {
  const folder = folderWith(FILES);
  fs.chmodSync(`${folder}/a.ts`, 0o775);
  const { mode } = fs.statSync(`${folder}/a.ts`);
  expect(await addJs(folder)).toHaveLength(3);
  expect(fs.statSync(`${folder}/a.ts`).mode).toBe(mode);
});

test("a missing folder, a bad option and a file over the limit are refused by name", async () => {
  const folder = folderWith(FILES);
  await expect(addJs(`${folder}/nowhere`)).rejects.toMatchObject({
    code: "ENOENT",
    message: expect.stringContaining("nowhere"),
  });
  await expect(addJs(`${folder}/a.ts`)).rejects.toThrow("a.ts");
  await expect(addJs(undefined)).rejects.toThrow("targetDir");
  await expect(addJs(folder, { extensionsToProcess: [".ts", ".vue"] })).rejects.toThrow(".vue");
  await expect(addJs(folder, { extTo: "jsx" })).rejects.toThrow("extTo");
  await expect(addJs(folder, { dryrun: true })).rejects.toThrow('received "dryrun"');
  await expect(addJs(folder, { dryRun: "yes" })).rejects.toThrow("dryRun");
  fs.writeFileSync(`${folder}/huge.js`, Buffer.alloc(32 * 1024 * 1024 + 1, " "));
  await expect(addJs(folder)).rejects.toThrow(/huge\.js.*32 MiB/);
  fs.rmSync(`${folder}/huge.js`);
  expect(snapshot(folder)).toEqual(FILES);
});

test("links, node_modules and .git are not entered, so a loop ends", async () => {
  const outside = folderWith(FILES);
  const skipped = { "node_modules/x/a.js": "not code!", ".git/hooks/a.js": "not code!" };
  const folder = folderWith({ "main.ts": 'import "./out/a"', ...skipped });
  fs.symlinkSync(folder, `${folder}/loop`, "junction");
  fs.symlinkSync(outside, `${folder}/out`, "junction");
  expect(await addJs(folder)).toEqual([
    { file: `${folder}/main.ts`, changes: [{ from: "./out/a", to: "./out/a.js" }] },
  ]);
  expect(snapshot(outside)).toEqual(FILES);
});

test("dryRun gives the changes and writes nothing", async () => {
  const folder = folderWith(FILES);
  const planned = await addJs(folder, { dryRun: true });
  expect(snapshot(folder)).toEqual(FILES);
  expect([planned.length, planned]).toEqual([3, await addJs(folder)]);
});

test("a relative specifier that leads to no file is left alone and reported", async () => {
  const files = { "a.ts": 'import "react";\nimport "./gone";\nimport "./gone.js";\nimport "./a.ts/\\0"' };
  const folder = folderWith(files);
  const onUnresolved = vi.fn();
  await addJs(folder, { onUnresolved });
  const file = `${folder}/a.ts`;
  expect(onUnresolved.mock.calls.flat()).toEqual(
    ["./gone", "./gone.js", "./a.ts/\0"].map((specifier, index) => ({ file, specifier, line: index + 2 })),
  );
  expect(snapshot(folder)).toEqual(files);
});
