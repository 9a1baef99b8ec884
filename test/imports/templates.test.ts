import { cpSync, rmSync } from "node:fs";
import { posix } from "node:path";
import { expect, test } from "vitest";
import { checkImports, fixImports, moveFiles } from "../../src/imports";
import { PROJECT } from "../support/folder";
import { essence, survey } from "./oracle";
import { enter, withPaths } from "./support";

const vue = (part) => `create-vue/template/${part}`;

/** The folders that make up each project, and the config that has its aliases. */
const PROJECTS = {
  "a Vue app": {
    layers: ["base", "code/typescript-router", "config/typescript", "tsconfig/base", "entry/router"].map(vue),
    // create-vue writes this one itself.
    files: {
      "tsconfig.json": { files: [], references: [{ path: "./tsconfig.node.json" }, { path: "./tsconfig.app.json" }] },
    },
    tsconfig: "tsconfig.app.json",
  },
  "a Next.js app": { layers: ["create-next-app/dist/templates/default/ts"] },
  "a Svelte app": {
    layers: ["create-vite/template-svelte"],
    files: { "tsconfig.json": withPaths({ "$lib/*": ["./src/lib/*"], "~/*": ["./src/*"] }) },
  },
  "the library rxjs": {
    layers: ["rxjs/src"],
    files: { "tsconfig.json": withPaths({ "@/*": ["./internal/*"], "~/*": ["./*"] }) },
  },
};

function linksOf(files) {
  return Object.entries(files).flatMap(([file, { specifiers, targets }]) =>
    targets.flatMap((target, at) => (target ? [{ file, specifier: specifiers[at], target }] : [])),
  );
}

function mostImported(files) {
  const targets = linksOf(files).map(({ target }) => target);
  const count = (target) => targets.filter((other) => other === target).length;
  const depth = (target) => target.split("/").length;
  return [...new Set(targets)].sort().sort((a, b) => count(b) - count(a) || depth(b) - depth(a))[0];
}

test.each(Object.entries(PROJECTS))(
  "in %s, each import keeps its file and no other byte changes",
  async (_, project) => {
    const { layers, files = {}, tsconfig } = project;
    enter(files);
    for (const layer of layers) cpSync(`${PROJECT}/node_modules/${layer}`, ".", { recursive: true, force: false });
    let now = survey(tsconfig);
    expect(linksOf(now).length).toBeGreaterThan(1);
    const known = (await checkImports()).problems.map(({ specifier }) => specifier);
    expect(linksOf(now).filter(({ specifier }) => known.includes(specifier))).toEqual([]);

    async function step(run, moves) {
      const { problems, changed } = await run;
      const next = survey(tsconfig);
      expect(essence(next)).toEqual(essence(now, moves));
      expect(problems).toHaveLength(known.length);
      now = next;
      return changed;
    }
    const move = (from, to) => step(moveFiles({ moves: [{ from, to }] }), [{ from, to }]);
    const startingWith = (start) => linksOf(now).filter(({ specifier }) => specifier.startsWith(start));
    const dropAliases = async () => {
      await step(fixImports({ style: "relative" }));
      expect(startingWith(".")).toEqual(linksOf(now));
    };
    await dropAliases();
    await step(fixImports({ style: "alias" }));
    expect(startingWith("../")).toEqual([]);

    const file = mostImported(now);
    const [folder, name] = [posix.dirname(file), `moved${posix.extname(file)}`];
    expect(await move(file, `${folder}/a/${name}`)).not.toEqual([]);
    expect(await move(`${folder}/a`, `${folder}/b/c`)).not.toEqual([]);
    expect(await move(folder, `outer/${folder}`)).not.toEqual([]);
    await dropAliases();

    const deleted = `outer/${folder}/b/c/${name}`;
    const lost = linksOf(now).filter(({ file, target }) => target === deleted && file !== deleted);
    rmSync(deleted);
    const found = (await checkImports()).problems.filter(({ specifier }) => !known.includes(specifier));
    const listed = (links) => links.map(({ file, specifier }) => `${file} ${specifier}`).sort();
    expect(lost).not.toEqual([]);
    expect(listed(found)).toEqual(listed(lost));
  },
);
