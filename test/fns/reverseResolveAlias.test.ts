import { reverseResolveAlias } from "../../src/index";
import { table } from "../support/table";

table(reverseResolveAlias, [
  ["/src/ui/a", { "@": "/src", "~components": "/src/ui", x: "/s" }, ["~components/a", "@/ui/a"]],
  ["src/a", { "@/*": "./src/*" }, ["@/a"]],
  ["C:/src/a", { "@": "c:\\src" }, ["@/a"]],
  ["/lib", { "@": "/src" }, []],
]);
