import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { convertImportsExt, getFileImportsExports } from "../../src/imports";
import { PROJECT } from "../support/folder";
import { enter } from "./support";

const IMPORT = 'import("./b");\n';
const MAX_KILOBYTES = 1024 * 1024;

/** Fixes a project with this code, in a process of its own, which must stay under 1 GB. */
function fixApart(code) {
  enter({ "a.js": IMPORT + code, "b.js": "" });
  const script = `const { fixImports } = await import("${pathToFileURL(`${PROJECT}/dist/imports.mjs`)}");
    console.log(JSON.stringify([await fixImports({ ext: "js" }), process.resourceUsage().maxRSS]))`;
  const [report, kilobytes] = JSON.parse(execFileSync(process.execPath, ["--input-type=module", "-e", script]));
  expect(kilobytes).toBeLessThan(MAX_KILOBYTES);
  return report;
}

test.each([
  ["20,000 nested brackets", () => "[".repeat(20_000) + "]".repeat(20_000), "1,000 deep"],
  ["50,000 nested arrows", () => `${"a=>".repeat(50_000)}a`, "nested"],
  ["50,000 nested tags", () => "<a>".repeat(50_000) + "</a>".repeat(50_000), "nested"],
  ["24 MB of short statements", () => "a=1;".repeat(6_000_000), "3 million tokens"],
  ["100,000 imports", () => 'import "./b";'.repeat(100_000), "100,000 imports"],
  ["a thousand errors on a line of 2 MB", () => `${"return;".repeat(1000)}"${"a".repeat(2e6)}"; export {}`, "850 MB"],
  ["20,000 errors on a line of 140 kB", () => `${"return;".repeat(20_000)} export {}`, "850 MB"],
  ["over 32 MiB", () => " ".repeat(2 ** 25), "32 MiB"],
])("a file of %s is refused by name", (_, code, limit) => {
  expect(fixApart(code())).toMatchObject({
    changed: [],
    problems: [{ kind: "unparsed", file: "a.js", message: expect.stringContaining(limit) }],
  });
});

test.each([
  ["1,000 nested brackets", () => `${"(".repeat(1000)}a${")".repeat(1000)}`],
  ["a chain of 10,000 additions", () => `a${"+a".repeat(10_000)}`],
  ["nearly 3 million tokens", () => "a=1;".repeat(740_000)],
  ["TypeScript's own bundle", () => readFileSync(`${PROJECT}/node_modules/typescript/lib/typescript.js`, "utf8")],
])("a file of %s is fixed", (_, code) => {
  expect(fixApart(code())).toMatchObject({ changed: [{ file: "a.js" }], problems: [] });
});

test("the other functions throw", async () => {
  const code = `\n${"[".repeat(20_000)}`;
  enter({ "a.js": code });
  const refusal = { code: "ERR_SOURCE_LIMIT", file: "a.js", line: 2 };
  expect(() => getFileImportsExports(code, { filename: "a.js" })).toThrow(expect.objectContaining(refusal));
  await expect(convertImportsExt({ targetDir: ".", extFrom: "none", extTo: "js" })).rejects.toMatchObject(refusal);
});
