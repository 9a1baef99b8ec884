import { expect } from "vitest";
import { parse } from "../../src/index";
import { posix, slash, url, win32 } from "../support/flavors";
import { table } from "../support/table";

table(parse, [
  [
    "/a/b.c/",
    posix,
    expect.objectContaining({ flavor: "posix", isPosix: true, dir: "/a", name: "b", href: "/a/b.c/" }),
  ],
  [
    "c:\\a\\b",
    slash,
    expect.objectContaining({ isWindows: true, isUnc: false, href: "C:/a/b", root: "C:/", sep: "/" }),
  ],
  ["\\\\?\\unc\\nas\\docs", win32, expect.objectContaining({ isUnc: true, host: "nas", root: "\\\\?\\unc\\" })],
  [
    "a#b?c",
    { ...posix, allowFileQuery: true },
    expect.objectContaining({ base: "a#b", search: "?c", query: { c: "" } }),
  ],
  [
    "a?b#c?d",
    { ...posix, allowFileQuery: true, allowFileHash: true },
    expect.objectContaining({ path: "a?b", hash: "#c?d" }),
  ],
  ["https://a@b:c@[::1]:8/", expect.objectContaining({ auth: "a@b:c", host: "[::1]:8", hostname: "[::1]", port: "8" })],
  ["https://example.com#@other.example", expect.objectContaining({ auth: "", host: "example.com", pathname: "/" })],
  ["\\\\Example.com\\a", url, expect.objectContaining({ protocol: "", slashes: true, host: "example.com", base: "a" })],
  ["mailto:dev@example.com", url, expect.objectContaining({ slashes: false, host: "", pathname: "dev@example.com" })],
  ["?a=1&a=2&a=3&b=+", url, expect.objectContaining({ isAbsolute: false, query: { a: ["1", "2", "3"], b: " " } })],
]);
