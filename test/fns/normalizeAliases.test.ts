import { expect, test } from "vitest";
import { normalizeAliases, resolveAlias } from "../../src/index";
import { BAD_TYPE, table } from "../support/table";

table(normalizeAliases, [
  [
    { a: "b/x", b: "c/y", c: "/z" },
    { a: "/z/y/x", b: "/z/y", c: "/z" },
  ],
  [
    { "@/": "/src", ui: "@/ui" },
    { "@/": "/src", ui: "/src/ui" },
  ],
  [
    { vue: "/lib/vue", "vue/a": "vue/b" },
    { vue: "/lib/vue", "vue/a": "vue/b" },
  ],
  [
    { "*": ["types/*"], "@/*": ["src/*"] },
    { "*": "types/*", "@/*": "src/*" },
  ],
  [
    { a: "b/x", b: "a/y" },
    { a: "a/y/x", b: "b/x/y" },
  ],
  [{ a: 1 }, BAD_TYPE],
  [new Map(), BAD_TYPE],
]);

test("a prepared table is not prepared again", () => {
  const prepared = normalizeAliases({ "@": "/src" });
  expect(normalizeAliases(prepared)).toBe(prepared);
  // Preparing would follow this target through "@".
  prepared.ui = "@/ui";
  expect(resolveAlias("ui/a", prepared)).toBe("@/ui/a");
});
