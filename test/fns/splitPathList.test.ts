import { splitPathList } from "../../src/index";
import { posix, slash, url, win32 } from "../support/flavors";
import { BAD_TYPE, table } from "../support/table";

table(splitPathList, [
  [':/a;b::"c:d": ', posix, ["/a;b", '"c', 'd"', " "]],
  ["", posix, []],
  ["", win32, []],
  [';C:\\a;;"";C:\\"b;c"\\d', win32, ["C:\\a", "C:\\b;c\\d"]],
  ['C:\\a;"C:\\b;c', win32, ["C:\\a", "C:\\b;c"]],
  ["C:/a;D:/b", slash, ["C:/a", "D:/b"]],
  ["ab://c;d", { fallback: "win32" }, ["ab://c", "d"]],
  ["https://a/;b", url, ["https://a/;b"]],
  [undefined, BAD_TYPE],
]);
