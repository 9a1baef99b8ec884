import { joinSafe } from "../../src/index";
import { BAD_TYPE, table } from "../support/table";

table(joinSafe, [["."], ["\\\\nas", "docs", "//nas/docs"], ["a", "./b", "a/b"], ["a", undefined, BAD_TYPE]]);
