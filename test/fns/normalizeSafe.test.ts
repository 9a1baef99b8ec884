import { normalizeSafe } from "../../src/index";
import { table } from "../support/table";

table(normalizeSafe, [
  ["./a/../../b", "../b"],
  ["\\\\.\\pipe\\a", "//./pipe/a"],
  ["\\\\nas\\docs\\.\\a", "//nas/docs/a"],
]);
