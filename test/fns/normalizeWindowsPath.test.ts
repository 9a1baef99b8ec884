import { normalizeWindowsPath } from "../../src/index";
import { table } from "../support/table";

table(normalizeWindowsPath, [[""], ["d:\\\\a", "D://a"], ["d:a", "d:a"]]);
