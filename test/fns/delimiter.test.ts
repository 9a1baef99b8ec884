import { delimiter } from "../../src/index";
import { posix, slash } from "../support/flavors";
import { BAD_VALUE, table } from "../support/table";

table(delimiter, [
  [posix, ":"],
  [slash, ";"],
  [new URL("https://example.com"), ""],
  [{ flavor: "dos" }, BAD_VALUE],
]);
