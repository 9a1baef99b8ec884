import { decodePath } from "../../src/index";
import { BAD_TYPE, table, throws } from "../support/table";

const ESCAPES = throws("ERR_PATH_ESCAPE");

table(decodePath, [
  ["", ""],
  ["/a%20b//c+d/%23%3F/?e=%2F#f", "/a b//c+d/#?/"],
  ["/%252F/../%2e", "/%2F/../."],
  ["/100%/%zz%C3%A9%C3/%C0%AF", "/100%/%zzé%C3/%C0%AF"],
  [" /a\t\\b%5Cc%20 ", "/a/b\\c "],
  ["s3://box/a\\b", "s3://box/a\\b"],
  ["HTTPS://u:p%2F@Example.com/%41", "HTTPS://u:p%2F@Example.com/A"],
  ["https://example.com?a", "https://example.com"],
  [new URL("https://example.com/é?a"), "https://example.com/é"],
  ["/a%2fb", ESCAPES],
  ["/a%2\tFb", ESCAPES],
  ["https://example.com\\a%2Fb", ESCAPES],
  [undefined, BAD_TYPE],
]);
