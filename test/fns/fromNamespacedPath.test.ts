import { fromNamespacedPath } from "../../src/index";
import { posix, slash, url, win32 } from "../support/flavors";
import { BAD_TYPE, table } from "../support/table";

const NEED_THE_PREFIX = [
  ...["C:", "Volume{26a21bda}\\a", "GLOBALROOT\\Device\\a", "pipe\\a", "C:a", "", "UNC\\nas", "UNC\\nas\\"],
  ...["C:\\nul", "C:\\Com1.txt\\a", "C:\\a.", "C:\\a \\b", "C:\\a\\..\\b", "C:\\.\\a"],
  ...["UNC\\nas\\docs.\\a", "UNC\\nas\\docs\\con", "UNC\\.\\pipe\\a", "UNC\\?\\C:\\a"],
].map((rest) => `\\\\?\\${rest}`);

table(fromNamespacedPath, [
  ["\\\\?\\C:\\", win32, "C:\\"],
  ["\\\\?\\c:\\a\\.env\\", win32, "c:\\a\\.env\\"],
  ["\\\\?\\C:\\a:stream", win32, "C:\\a:stream"],
  ["\\\\?\\unc\\nas\\docs", win32, "\\\\nas\\docs"],
  ["//?/UNC/nas/docs/a", slash, "//nas/docs/a"],
  ["\\\\?\\c:\\a", slash, "C:/a"],
  ["\\\\?\\C:\\a?b.", { ...win32, allowFileQuery: true }, "C:\\a?b."],
  ...[...NEED_THE_PREFIX, "\\\\.\\C:\\a", "C:/a", ""].map((path) => [path, win32, path]),
  ["\\\\?\\C:\\a", posix, "\\\\?\\C:\\a"],
  ["//?/C:/a", url, "//?/C:/a"],
  [new URL("file:///C:/a"), "file:///C:/a"],
  [undefined, BAD_TYPE],
]);
