import { toUnix } from "../../src/index";
import { BAD_TYPE, table } from "../support/table";

table(toUnix, [
  ["\\\\\\nas\\\\docs\\", "//nas/docs/"],
  ["a//./b", "a/./b"],
  [1, BAD_TYPE],
]);
