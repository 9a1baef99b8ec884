import { resolveLink } from "../../src/index";
import { BAD_TYPE, table, throws } from "../support/table";

const BAD_URL = throws("ERR_INVALID_URL");

// The query and the fragment.
table(resolveLink, [
  ["/list?page=1#old", "?page=2", "/list?page=2"],
  ["/list?page=1#old", "?", "/list?"],
  ["/list?page=1#old", "#", "/list?page=1#"],
  ["/a/../list?page=1#old", "", "/list?page=1"],
  ["/a/b?c/d", "e?f/../g#h\\i", "/a/e?f/../g#h\\i"],
  ["?a#b", "#c", "?a#c"],
  ["", "", ""],
  ["/a #b", "", "/a%20"],
]);

// Relative results.
table(resolveLink, [
  ["a/b.md", "../../../c d.md", "../../c d.md"],
  ["../a/b", "../../c", "../../c"],
  ["..", "a", "../a"],
  ["a/b/%2E.", "c", "a/c"],
  ["a/b", "%2e%2E", "./"],
  ["/a", "../../b", "/b"],
  ["a\\b\\c", " ..\\d\t/e\n ", "a/d/e"],
  ["/a//b", "..//c", "/a//c"],
  ["a/b", "..//c", ".//c"],
  ["/a/b", "..//other.example", "/.//other.example"],
  ["/.//a/b", "c", "/.//a/c"],
  ["a/b", "../javascript:c", "./javascript:c"],
  ["a/b", "../c:/d", "./c:/d"],
  ["a/b", "../ //other.example", "./ //other.example"],
  ["a", "\ud800%zz", "\ud800%zz"],
]);

// Schemes and hosts.
table(resolveLink, [
  ["/a", "\\\\cdn.example.com\\b\\..\\c", "//cdn.example.com/c"],
  ["/a", "//", "//"],
  ["//example.com/a/b", "../../c", "//example.com/c"],
  ["HTTPS://u:p@Example.com:443", "a", "https://u:p@example.com:443/a"],
  ["https://example.com/a", "///cdn.example.com", "https://cdn.example.com/"],
  ["https://example.com/a/b", "https:c", "https://example.com/a/c"],
  ["https://example.com/a/b", "HTTPS:/c", "https://example.com/c"],
  ["https://example.com/a/b", "http:c", "http://c/"],
  ["/a/b", "https:/c", "https:/c"],
  ["https://example.com/a", "c:/d/../e", "c:/e"],
  ["/a", "data:text/plain,a/../b", "data:text/plain,a/../b"],
  ["s3://Box/a//b", "c\\..\\d", "s3://Box/a//c\\..\\d"],
  ["s3://box", "a", "s3://box/a"],
  ["s3://box/a", "//other/b", "s3://other/b"],
  ["s3://box/a", "s3:b", "s3:b"],
  ["webpack:///./src/a.js", "b.js", "webpack:///src/b.js"],
  ["app:/a/b", "..//c", "app:/.//c"],
  [new URL("https://example.com/a/"), { href: "b" }, "https://example.com/a/b"],
]);

// Drives.
table(resolveLink, [
  ["file:///C:/a/b", "../../../c", "file:///C:/c"],
  ["file:///C:/a/b", "/c", "file:///C:/c"],
  ["file:///C:", "a", "file:///C:/a"],
  ["file:///C:/a/b", "/D:/c", "file:///D:/c"],
  ["file:///C:/a/b", "file:D:/c", "file:///D:/c"],
  ["file:///c%3A/a/b", "/c", "file:///c%3A/c"],
  ["file://nas/docs/a", "/b", "file://nas/b"],
  ["https://example.com/C:/a", "/b", "https://example.com/b"],
]);

table(resolveLink, [
  ["mailto:a?b#c", "#d", "mailto:a?b#d"],
  ["mailto:a", "https://example.com/", "https://example.com/"],
  ...["b", "/b", "//b", "?b", ""].map((link) => ["mailto:a", link, BAD_URL]),
  ["C:\\a\\b", "c", BAD_URL],
  ["https://", "other.example", BAD_URL],
  ["//", "other.example", BAD_URL],
  ["/a", undefined, BAD_TYPE],
  [null, "https://example.com/", BAD_TYPE],
]);
