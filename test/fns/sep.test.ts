import { sep } from "../../src/index";
import { slash, win32 } from "../support/flavors";
import { BAD_TYPE, table } from "../support/table";

table(sep, [
  [win32, "\\"],
  ["C:\\a", slash, "/"],
  [undefined, win32, "\\"],
  [{ href: "a", flavor: "win32" }, "\\"],
  [null, sep()],
  [null, {}, BAD_TYPE],
]);
