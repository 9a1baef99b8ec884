import { toSpecifier } from "../../src/index";
import { BAD_VALUE, table } from "../support/table";

table(toSpecifier, [
  ["/a/b.ts", "/a/..c.ts", "./..c.ts"],
  ["/a/b/c.ts", "/a", "../"],
  ["/a/b.ts", "/a", "./"],
  ["C:\\a.ts", "D:\\b.ts", BAD_VALUE],
  ["/app/a.js", "/app/C#.js", "./C#.js"],
  ["file:///app/a.js", "/app/C#.js", "./C%23.js"],
  ["/my app/~/a.js", new URL("file:///my app/~/b.js?v=1"), "./b.js?v=1"],
  ["file:///c%3A/app/a.js", "C:\\lib\\100%.js", "../lib/100%25.js"],
  ["file:////nas/docs/a.js", "\\\\nas\\docs\\b.js", "./b.js"],
  ["https://example.com/a//b.js", "https://example.com:443/a/c.js", "../c.js"],
  ["https://example.com/a.js", "https://example.com/a.js", "./a.js"],
  ["file:///C:/a.js", "file:///D:/b.js", BAD_VALUE],
  ["https://a.example/a.js", "https://b.example/b.js", BAD_VALUE],
  ["https://a.example/a.js", "/b.js", BAD_VALUE],
  ["D:\\app\\a.js", "\\\\?\\d:\\app\\src\\b.js", "./src/b.js"],
  ["//?/D:/app/src/a.js", "D:\\app\\b.js", "../b.js"],
  ["\\\\nas\\docs\\a.js", "\\\\?\\UNC\\nas\\docs\\b.js", "./b.js"],
  ["\\\\?\\D:\\app\\a.js", "file:///d%3A/app/b.js", "./b.js"],
  ["C:\\app\\a.js", "\\\\?\\D:\\app\\b.js", BAD_VALUE],
]);
