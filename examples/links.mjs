// Follows the links between the Markdown and HTML files of a folder, and prints where each one leads.
//   node examples/links.mjs [folder]
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { fromUrl, isInside, isSame, join, matchesGlob, parse, relative, resolve, toUrlString } from "omnipath-fn";

// Good enough for an example: `[text](link)`, `[label]: link`, `href="link"` and `src="link"`.
const LINK = /\]\((?:<([^>\n]+)>|([^\s)]+))|^\[[^\]\n]+\]: +(\S+)|\b(?:href|src)=["']([^"'\n]+)/gm;

function linksIn(file) {
  const bytes = readFileSync(file);
  const encoding = { 255: "utf-16le", 254: "utf-16be" }[bytes[0]] ?? "utf-8";
  const prose = new TextDecoder(encoding).decode(bytes).replace(/^```.*?^```/gms, "");
  return new Set([...prose.matchAll(LINK)].map((match) => match.slice(1).find(Boolean)));
}

const isPage = (file) =>
  matchesGlob(file, "**/*.{md,html}", { ignoreCase: true, dot: true }) && statSync(file).isFile();

/** One call resolves a relative path, a fragment and a URL alike. */
function follow(link, page, folder) {
  const target = resolve(toUrlString(page), link);
  if (parse(target).protocol !== "file:") return { kind: "url", shown: target };
  const file = fromUrl(target);
  if (!isInside(file, folder) && !isSame(file, folder)) return { kind: "outside", shown: file };
  return { kind: existsSync(file) ? "file" : "missing", shown: relative(folder, file) + parse(target).hash, file };
}

const folder = resolve(process.argv[2] ?? fromUrl(resolve(import.meta.url, "../node_modules/rxjs")));
if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) {
  console.error(`${folder} is not a folder`);
  process.exit(1);
}

// It starts at the pages at the top, and adds each page that a link reaches. A changelog is too long to show.
const top = readdirSync(folder).filter((name) => !/^changelog/i.test(name));
const pages = new Set(top.map((name) => join(folder, name)).filter(isPage));
const counts = { file: 0, url: 0, missing: 0, outside: 0, invalid: 0 };
for (const page of pages) {
  console.log(relative(folder, page));
  for (const link of linksIn(page)) {
    let found;
    try {
      found = follow(link, page, folder);
    } catch (error) {
      found = { kind: "invalid", shown: error.message };
    }
    counts[found.kind]++;
    console.log(`  ${found.kind.padEnd(8)}${found.shown === link ? link : `${link} -> ${found.shown}`}`);
    if (found.kind === "file" && isPage(found.file)) pages.add(found.file);
  }
}
console.log(`\n${pages.size} pages in ${folder}`);
console.log(
  Object.entries(counts)
    .map(([kind, count]) => `${count} ${kind}`)
    .join(", "),
);
