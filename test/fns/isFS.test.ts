import { isFS } from "../../src/index";
import { url } from "../support/flavors";
import { table } from "../support/table";

table(isFS, [
  ["a", true],
  ["a", url, false],
  ["s3://bucket", false],
]);
