import { detectFlavor } from "../../src/index";
import { BAD_TYPE, table } from "../support/table";

table(detectFlavor, [
  ["C:a", "win32"],
  ["\\\\nas/docs", "win32"],
  ["//nas/docs", "posix"],
  ["mailto:dev", "posix"],
  [new URL("mailto:dev"), "url"],
  [null, BAD_TYPE],
]);
