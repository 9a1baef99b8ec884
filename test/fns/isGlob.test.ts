import { isGlob } from "../../src/index";
import { BAD_TYPE, table } from "../support/table";

table(isGlob, [
  ["a?.js", true],
  ["{1..3}", true],
  ["{a/b,c}", true],
  ["!(a)", true],
  ["[]a]", true],
  ["!a", false],
  ["[a/b]", false],
  ["[]", false],
  ["+(a", false],
  ["{{a}}", false],
  ["\\\\?\\C:\\a", false],
  [null, BAD_TYPE],
]);
