import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { folderWith, PROJECT } from "./support/folder";

const run = (...args) =>
  execFileSync(process.execPath, ["examples/links.mjs", ...args], {
    cwd: PROJECT,
    encoding: "utf8",
    stdio: "pipe",
  }).replaceAll("\\", "/");

test("the links example follows paths and URLs from page to page", () => {
  const output = run(
    folderWith({
      "README.md": "[a](C%23/my%20page.html#top) [b](HTTPS://example.com/a/../b) [c](gone.md) [d](../x) [e](http://[)",
      "C#/my page.html": '<a href="../README.md">',
    }),
  );
  expect(output).toContain("file    C%23/my%20page.html#top -> C#/my page.html#top");
  expect(output).toContain("-> https://example.com/b");
  expect(output).toContain("2 file, 1 url, 1 missing, 1 outside, 1 invalid");
});

test("it reads an installed package by default, and names a folder that is not there", () => {
  expect(run()).toMatch(/[1-9]\d* file, [1-9]\d* url/);
  expect(() => run("nowhere")).toThrow("nowhere is not a folder");
});
