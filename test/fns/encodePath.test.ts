import { encodePath } from "../../src/index";
import { BAD_TYPE, BAD_VALUE, table } from "../support/table";

table(encodePath, [
  ["", ""],
  ["/a//b/", "/a//b/"],
  ["a b/#?%+&=@/é😀", "a%20b/%23%3F%25%2B%26%3D%40/%C3%A9%F0%9F%98%80"],
  ["it's (1)!*~-_.txt", "it's%20(1)!*~-_.txt"],
  [" a\t\\b\n\0 ", "%20a%09%5Cb%0A%00%20"],
  ["../%2e%2e/.", "../%252e%252e/."],
  ["mailto:a", "mailto%3Aa"],
  ["/\\other.example", "/%5Cother.example"],
  ["HTTPS://u:p%40@[::1]:81/a:b", "HTTPS://u:p%40@[::1]:81/a%3Ab"],
  ["s3://box", "s3://box"],
  ["a/https://example.com", "a/https%3A//example.com"],
  [new URL("s3://box/a#b"), "s3://box/a%23b"],
  ["s3://box#1/a", BAD_VALUE],
  ["https://example.com\\a", BAD_VALUE],
  ["a/\ud800", BAD_VALUE],
  [undefined, BAD_TYPE],
]);
