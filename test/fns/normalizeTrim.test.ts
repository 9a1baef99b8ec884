import { normalizeTrim } from "../../src/index";
import { table } from "../support/table";

table(normalizeTrim, [
  [".\\a\\", "./a"],
  ["./", "."],
  ["//./", "//./"],
]);
