import { expect, test } from "vitest";
import { enter, findings, moveHere } from "./support";
import { viteBuild } from "./vite";

const image = (name) => `<svg xmlns="http://www.w3.org/2000/svg"><title>${name.replace("/", " ")}</title></svg>`;

const SITE = {
  "package.json": { type: "module" },
  "index.html": `<!doctype html>
<link rel="icon" href="/src/assets/icon.svg"><link rel="stylesheet" href="./src/styles/plain.css">
<style>body { background: url(src/assets/inline.svg) }</style>
<img src="src/assets/photos/a.svg" srcset="src/assets/photos/a.svg 1x, /src/assets/photos/b.svg 2x">
<script type="module" src="/src/main.js"></script>
<script type="module">import "./src/components/badge.js";</script>`,
  "src/main.js": `import "./styles/main.scss";
import { card } from "./components/card.js";
new Worker(new URL("./workers/sum", import.meta.url), { type: "module" });
document.body.innerHTML = card;`,
  "src/components/card.js": `import logo from "../assets/logo.svg";
import style from "./card.module.css";
export const card = [logo, new URL("../assets/photos/b.svg", import.meta.url), Object.keys(style)].join();`,
  "src/components/card.module.css": '.card { background: url("../assets/photos/c.svg?v=1#top") }',
  "src/components/badge.js": 'import url from "/src/assets/logo.svg?url"; console.log(url);',
  "src/workers/sum.js": 'import { add } from "../lib/add.js"; onmessage = ({ data }) => postMessage(add(...data));',
  "src/lib/add.js": "export const add = (a, b) => a + b;",
  "src/styles/plain.css": '@import "../theme/reset.css"; p { background: url(../assets/tile.svg) }',
  "src/styles/main.scss": '@use "partials/colors"; @use "../theme"; h1 { color: colors.$main; margin: theme.$gap }',
  "src/styles/partials/_colors.scss": '@use "../../theme/sizes"; $main: red; h2 { margin: sizes.$gap }',
  "src/theme/_index.scss": '@forward "sizes";',
  "src/theme/_sizes.scss": "$gap: 7px;",
  "src/theme/reset.css": "* { margin: 0 }",
  ...Object.fromEntries(
    ["icon", "inline", "logo", "tile", "photos/a", "photos/b", "photos/c"].map((name) => [
      `src/assets/${name}.svg`,
      image(name),
    ]),
  ),
};
const FOLDERS = [
  ...new Set(
    Object.keys(SITE)
      .filter((name) => name.includes("/"))
      .map((name) => name.slice(0, name.lastIndexOf("/"))),
  ),
];

/** The name of a chunk has a hash that depends on the paths of its modules. An asset's hash depends on its content alone. */
async function emitted() {
  const withoutHash = (text) => text.replace(/-[\w-]{8}\.js/g, ".js");
  return Object.fromEntries((await viteBuild()).map(({ name, content }) => [withoutHash(name), withoutHash(content)]));
}

test.each(FOLDERS.flatMap((folder) => [`moved/${folder}`, `${folder} (new)`].map((to) => [folder, to])))(
  "Vite emits the same files after %s moves to %s",
  async (from, to) => {
    enter(SITE);
    const before = await emitted();
    expect(Object.keys(before).filter((name) => name.endsWith(".svg"))).toHaveLength(7);
    expect(findings(await moveHere([{ from, to }]))).toEqual([]);
    expect(await emitted()).toEqual(before);
  },
);
