// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the text under test
import { expect, test } from "vitest";
import { checkImports } from "../../src/imports";
import { empty, enter, findings, move } from "./support";

const PROJECT = {
  "package.json": { dependencies: { kit: "1", "@types/tpl": "1" } },
  ...empty(
    "assets/tpl/a b.txt",
    "other/tpl/b.txt",
    "plan.md",
    "styles/_vars.scss",
    "styles/theme/_index.scss",
    "img/my pic.png",
  ),
};
const FOLDER = "assets/tpl assets/templates";

test.each([
  ["m.js", 'join(root, "assets", "tpl", name)', "name tpl"],
  ["other/m.js", 'join(root, "assets", "tpl")', "name tpl"],
  ["m.js", "read(`${root}/tpl/${name}`)", "name /tpl/"],
  ["m.js", 'glob(root + "/{tpl,bin}/*")', "name tpl"],
  ["m.js", "const test = /\\/tpl\\//", "name /\\/tpl\\//"],
  ["m.js", 'require(join(root, "tpl"))', 'computed join(root, "tpl")', "name tpl"],
  ["m.js", "// The files (tpl) are copied.", "name tpl"],
  ["deploy.mk", "copy assets\\tpl\\*.txt out", "mention assets\\tpl\\"],
  ["deploy.sh", "cp -r $from/tpl out", "name $from/tpl"],
  ["p.html", '<p data-src="assets/tpl/a%20b.txt">', "mention assets/tpl/a%20b.txt"],
  ["assets/c.yml", 'root: "tpl"\n', "mention tpl"],
  ["c.yml", "dependency: file:tpl\r\n", "name tpl"],
  [".prettierignore", "tpl\n", "name tpl"],
  ["tsconfig.json", '{ "exclude": ["**/tpl/*"] }', "name /tpl/"],
  ["big.json", `["${"a".repeat(2 ** 20)}", "x/tpl/a"]`, "name x/tpl/a"],
  ["a.txt", "x/tpl/a y/tpl/b", "name x/tpl/a"],
  ["a.md", "Each tpl file, or tpl, is a my-tpl/ or tpl.txt or tpls/ or .tpl/ (see tpl)."],
  ["a.md", "https://example.com/tpl/ [a](//example.com/tpl/)\n\n    import 'x/tpl/a'"],
  ["a.md", "`other/tpl/b.txt`, `kit/tpl/a`, `@types/tpl`"],
  ["other/c.json", '{ "root": "tpl" }'],
  ["m.tsx", 'import "x/tpl/a"; f(tpl, [tpl], {tpl}, `${tpl}`, <tpl>a</tpl>)'],
  ["c.vue", "<template><tpl/></template><script>f(tpl)</script>"],
  ["p/package.json", '{ "name": "tpl", "exports": { "./tpl": "./a.js" }, "devDependencies": { "tpl": "1" } }'],
  ["p/package.json", '{ "exports": { "./*": "./lib/*.js", "./tpl/*": null } }', "name ./tpl/"],
  ["p/package.json", '{ "scripts": { "build:tpl": "make" } }', "name tpl"],
  ["p/package.json", '{ "lint-staged": { "../assets/tpl/*": "lint" } }', "mention ../assets/tpl/*"],
  ["tsconfig.json", '{ "tpl": 1, "compilerOptions": { "tpl": 1 } }'],
  ["a.md", "[tpl](other/tpl/b.txt)"],
])("%# in %s", async (name, text, ...expected) => {
  const report = await move({ ...PROJECT, [name]: text }, FOLDER);
  expect([report.changed, findings(report)]).toEqual([[], expected.map((note) => note.replace(" ", ` ${name}:1 `))]);
});

test.each([
  ["[Plan](../site/plan)", "plan.md roadmap.md", "../site/plan"],
  ["See [[plan]].", "plan.md roadmap.md", "plan"],
  ["See [[plan#top|this]].", "plan.md roadmap.md", "plan"],
  ['`@use "vars"` through a load path', "styles/_vars.scss styles/a/", "vars"],
  ["![](/site/my%20pic.png)", [{ from: "img/my pic.png", to: "a.png" }], "/site/my%20pic.png"],
  ["copy %TOP%\\_vars.scss out", "styles/_vars.scss a.scss", "%TOP%\\_vars.scss"],
  ['`@use "theme"`', "styles/theme/_index.scss styles/theme/_main.scss", "theme"],
])("the name of a file is found in %j", async (text, moves, specifier) => {
  expect(findings(await move({ ...PROJECT, "a.md": text }, moves))).toEqual([`name a.md:1 ${specifier}`]);
});

test("the folder of a package that moves is not taken for its specifier", async () => {
  const files = { "package.json": { dependencies: { kit: "*" } }, "kit/package.json": { name: "kit" } };
  const report = await move(
    { ...files, "run.sh": "node kit/dist/a.js", "m.js": 'import "kit/dist/a.js"' },
    "kit x/kit",
  );
  expect(findings(report)).toEqual(["name run.sh:1 kit/dist/a.js"]);
});

test.each([
  ['resolve(fileURLToPath(import.meta.url), "../..")', "import.meta.url"],
  ["spawn(tool, { cwd: __dirname })", "__dirname"],
  ["dirname(dirname(__filename))", "__filename"],
  ["`${import.meta.dirname}/..`", "import.meta.dirname"],
  ["join(__dirname, name)", "__dirname"],
  ['join(import.meta.dirname, "..", "dist")', "import.meta.dirname"],
  ["export const __dirname = 1", "__dirname"],
  ['const __dirname = dirname(fileURLToPath(import.meta.url)); join(__dirname, "own.txt")'],
  ['const require = createRequire(import.meta.url); new URL("../data.json", import.meta.url)'],
  ['import.meta.env.MODE; "__dirname"; // __filename'],
])("a script that changes folder and contains %s", async (code, ...uses) => {
  const files = { "tools/a.js": code, ...empty("tools/own.txt", "data.json") };
  expect(findings(await move(files, "tools dev/bin"))).toEqual(uses.map((use) => `computed dev/bin/a.js:1 ${use}`));
  expect(findings(await move(files, "tools/a.js tools/b.js"))).toEqual([]);
  enter(files);
  expect(findings(await checkImports())).toEqual([]);
});

test.each([
  ["Dockerfile", "COPY assets .", 1],
  ["Makefile", "all:\r\n\t$(MAKE) -C assets\r\n\tcd assets; ls", 2],
  [".github/workflows/ci.yml", "working-directory: assets\npaths:\n  - assets\nrun: ls other assets img", 3],
  ["p/package.json", '{ "scripts": { "lint": "eslint assets" }, "description": "The assets of kit" }', 1],
  ["run.sh", "DIR=assets # Not the assets\n# copy assets\nmake && (cd assets)", 2],
  ["c.yml", "name: Copy the assets\njobs:\n  assets:\n    run: make my-assets assets2", 0],
  ["a.txt", "cd assets", 0],
  ["m.js", "// cd assets\nlet assets = 1", 0],
])("an argument or a setting in %s is reported if it is the path of what moves", async (name, text, count) => {
  const { changed, notes } = await move({ ...PROJECT, [name]: text }, "assets static");
  expect([changed, notes.map(({ kind }) => kind)]).toEqual([[], Array(count).fill("name")]);
  const nested = text.replaceAll("assets", "tpl");
  expect(findings(await move({ ...PROJECT, [name]: nested }, FOLDER))).toEqual([]);
});

test("a name is found if a shell script escapes its spaces", async () => {
  const files = { "My Docs/read me.txt": "", "run.sh": "cat My\\ Docs/read\\ me.txt\nls My\\ Docs" };
  const lines = async (from) => (await move(files, [{ from, to: "a" }])).notes.map(({ line }) => line);
  expect([await lines("My Docs"), await lines("My Docs/read me.txt")]).toEqual([[1, 2], [1]]);
});

test("a link without its extension is a mention, because it resolves", async () => {
  const report = await move({ ...PROJECT, "a.md": "[Plan](plan)" }, "plan.md roadmap.md");
  expect(findings(report)).toEqual(["mention a.md:1 plan"]);
});

test("a script that joins its own folder and a missing path gets a note for each", async () => {
  const report = await move({ "tools/a.js": 'join(import.meta.dirname, "../dist")' }, "tools dev/bin");
  expect(findings(report)).toEqual(["computed dev/bin/a.js:1 import.meta.dirname", "mention dev/bin/a.js:1 ../dist"]);
});
