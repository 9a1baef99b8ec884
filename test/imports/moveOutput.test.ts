import { execSync } from "node:child_process";
import { expect, test } from "vitest";
import { command, empty, enter, importing, texts } from "./support";

const placesIn = (stdout) => stdout.match(/^\S+:\d+(?=: )/gm) ?? [];
const lines = (name, count) => Array.from({ length: count }, (_, at) => `${name}:${at + 1}`);

test("a written move prints every mention, with documents last", () => {
  enter({ "lib/a.js": "", "README.md": "See lib/a.js\n".repeat(30), "run.sh": "node lib/a.js\n".repeat(30) });
  expect(placesIn(command(["move", "lib", "core"]).stdout)).toEqual([
    ...lines("run.sh", 30),
    ...lines("README.md", 30),
  ]);
});

test("many name notes are shortened, and the printed command finds them all", () => {
  enter({ "x/_lib.scss": "", "a.md": "[[lib]]\n".repeat(25), "z.js": 'load("lib")', "x/b.txt": "(lib)" });
  const args = ["move", "x/_lib.scss", "x/_core.scss"];
  expect(placesIn(command([...args, "--dry-run", "--verbose"]).stdout)).toHaveLength(27);
  expect(JSON.parse(command([...args, "--dry-run", "--json"]).stdout).notes).toHaveLength(27);
  const { stdout } = command(args);
  expect(placesIn(stdout)).toEqual(["z.js:1", ...lines("a.md", 18), "x/b.txt:1"]);
  const [, search] = /old name: 7\. To find them, run: (.*)/.exec(stdout);
  expect(`${execSync(search)}`.trim().split("\n")).toHaveLength(27);
});

test("a file with many name notes does not hide another", () => {
  enter({ "lib/a.js": "", "a.yml": "ref: '#/lib/x'\n".repeat(50), "z.js": 'load("lib")' });
  expect(placesIn(command(["move", "lib", "core"]).stdout)).toEqual([...lines("a.yml", 19), "z.js:1"]);
});

test("the notes of check are only counted, unless they concern what moves", () => {
  enter({
    "tsconfig.json": { extends: "gone" },
    ".gitignore": "gen",
    "lib/a.js": "import(name)",
    "m.js": `${importing("$app/stores", "./gen/a.js", "/on/server.js")}import(name);\nimport(root + "lib")`,
  });
  const args = ["move", "lib", "core", "--dry-run"];
  const { stdout } = command(args);
  expect(new Set(placesIn(stdout))).toEqual(new Set(["core/a.js:1", "m.js:5"]));
  expect(stdout).toContain("Notes that do not concern this move: 5.");
  const { notes } = JSON.parse(command([...args, "--json"]).stdout);
  expect(new Set(notes.flatMap(Object.keys))).toEqual(new Set(["kind", "file", "line", "specifier", "message"]));
  expect(placesIn(command([...args, "--verbose"]).stdout)).toHaveLength(notes.length);
});

test("a forced move prints every problem", () => {
  enter({ "lib/a.js": "", "m.js": importing("$lib/a.js").repeat(9) });
  expect(placesIn(command(["move", "lib/a.js", "lib/b.js", "--force"]).stdout)).toEqual(lines("m.js", 9));
});

test("a folder with only pages and stylesheets gets no note", () => {
  enter(empty("a.html", "a.css"));
  expect(command(["move", "a.css", "b.css"]).stdout).toMatch(/^a.css moved to b.css, .* 0 notes/);
});

test.each([
  ["new/", {}],
  ["new", empty("new/kept.txt")],
])("files and folders move into %s, as with mv", (folder, others) => {
  enter({ "a.js": importing("./d/b.js", "./c.js"), ...empty("d/b.js", "c.js"), ...others });
  expect(command(["move", "a.js", "d/", folder]).stdout).toContain(`a.js d/ moved to ${folder}`);
  expect(texts()).toEqual({ "new/a.js": importing("./d/b.js", "../c.js"), ...empty("new/d/b.js", "c.js"), ...others });
});

test("a move from a subfolder says how to read the whole repository", () => {
  enter({ "src/lib/a.js": "", "test.js": importing("./src/lib/a.js") });
  execSync("git init --quiet");
  expect(command(["move", "test.js", "b.js", "--dry-run"]).stdout).not.toContain("--dir");
  process.chdir("src/lib");
  const args = ["move", "a.js", "b.js", "--dry-run"];
  const [, dir] = /pass --dir (.*)/.exec(command(args).stdout);
  const { stdout } = command([...args, "--dir", dir]);
  expect([stdout.includes('"./src/lib/b.js"'), stdout.includes("--dir")]).toEqual([true, false]);
});
