import { cwd } from "../../src/index";
import { slash, url, win32 } from "../support/flavors";
import { BAD_TYPE, BAD_VALUE, table } from "../support/table";

table(cwd, [
  [{ ...win32, cwd: "c:/w/" }, "c:\\w"],
  [{ ...slash, cwd: "c:\\w" }, "C:/w"],
  [{ cwd: "https://example.com/docs" }, "https://example.com/docs/"],
  [{ ...url, cwd: "/a\\b" }, "file:///a%5Cb/"],
  [{ cwd: "w" }, BAD_VALUE],
  ["win32", BAD_TYPE],
]);
