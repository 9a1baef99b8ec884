import { toUrl } from "../../src/index";
import { posix, win32 } from "../support/flavors";
import { BAD_TYPE, table } from "../support/table";

table(toUrl, [
  ["/a b", posix, new URL("file:///a%20b")],
  [new URL("data:,a"), win32, new URL("data:,a")],
  [1, BAD_TYPE],
]);
