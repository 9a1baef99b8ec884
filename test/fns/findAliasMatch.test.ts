import { findAliasMatch } from "../../src/index";
import { BAD_TYPE, table } from "../support/table";

table(findAliasMatch, [
  [
    "@/ui/a",
    { "@/*": ["./src/*"], "@/ui/*": ["./kit/*", "./old/*"] },
    { key: "@/ui/*", root: "@/ui", resolvedPath: "./kit", suffix: "a" },
  ],
  ["env", { "*": ["types/*"], env: ["./env.ts"] }, { key: "env", root: "env", resolvedPath: "./env.ts", suffix: "" }],
  ["env/a", { env: ["./env.ts"] }, null],
  ["@/a", { "@/*": [] }, null],
  ["a", null, BAD_TYPE],
  ["./a", { "*": ["./types/*"] }, null],
  ["../a.css", { "*.css": ["./types/*"] }, null],
]);
