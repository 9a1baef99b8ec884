import { expect, test, vi } from "vitest";
import { loadOn, useCwd } from "../support/host";

const load = () => import("../../src/index");

test("on POSIX, plain text is a posix path", async () => {
  const { cwd, isPosix, join, relative, resolve, fromUrl } = await loadOn("linux", load);
  useCwd("/my app");
  expect([join("a\\b", "..", "c"), isPosix("C:\\a"), resolve("a"), fromUrl("file:///C:/a")]).toEqual([
    "c",
    true,
    "/my app/a",
    "/C:/a",
  ]);
  expect([cwd(), cwd({ flavor: "url" })]).toEqual(["/my app", "file:///my%20app/"]);
  expect(resolve("https://example.com/a/", "./b", "/c")).toBe("https://example.com/c");
  expect(relative("a.html", "file:///my%20app/b/c")).toBe("../b/c");
});

test("on Windows, plain text is a win32 path, and a drive overrides an earlier URL", async () => {
  const { cwd, fromUrl, join, matchesGlob, resolve, sep } = await loadOn("win32", load);
  useCwd("C:\\w");
  expect([join("a/b", "c"), sep(), resolve("/a"), fromUrl("file:///C:/a")]).toEqual([
    "a\\b\\c",
    "\\",
    "C:\\a",
    "C:\\a",
  ]);
  expect(resolve("https://example.com", "D:\\a", "b")).toBe("D:\\a\\b");
  expect(["posix", "slash", "url"].map((flavor) => cwd({ flavor }))).toEqual(["/w", "C:/w", "file:///C:/w/"]);
  expect([matchesGlob("A.TS", "*.ts"), matchesGlob("A.TS", "*.ts", { flavor: "win32" })]).toEqual([true, false]);
});

test("each drive has its own folder, unless cwd is given", async () => {
  const { resolve } = await loadOn("win32", load);
  useCwd("C:\\w");
  // No real variable can have such a name, except on Windows.
  const env = vi.spyOn(process, "env", "get").mockReturnValue({ "=D:": "D:\\data" });
  const results = [resolve("D:a"), resolve("E:a"), resolve("D:a", { cwd: "C:\\w" })];
  env.mockRestore();
  expect(results).toEqual(["D:\\data\\a", "E:\\a", "D:\\a"]);
});

test("a location beside Node's process, as under jsdom, is no browser", async () => {
  vi.stubGlobal("location", new URL("https://example.com/"));
  const { isUrl } = await loadOn("linux", load);
  vi.unstubAllGlobals();
  expect(isUrl("a")).toBe(false);
});

test("in a page, a fallback reads plain text as a server does, and isReservedOnWindows needs none", async () => {
  vi.stubGlobal("location", new URL("https://example.com/"));
  const versions = vi.spyOn(process, "versions", "get").mockReturnValue({});
  const { extname, isReservedOnWindows } = await loadOn("linux", load).finally(() => versions.mockRestore());
  vi.unstubAllGlobals();
  expect([extname("Invoice #12.pdf"), extname("Invoice #12.pdf", { fallback: "posix" })]).toEqual(["", ".pdf"]);
  expect(["a?b", "C:\\a", "%3F"].map(isReservedOnWindows)).toEqual([true, false, false]);
});
