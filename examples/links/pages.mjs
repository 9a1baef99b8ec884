// Finds the pages in a folder and the links in a page. Patterns are enough for an example; a tool would use a parser.
import { readdirSync, readFileSync, statSync } from "node:fs";
import { hasExt, join } from "omnipath-fn";
import { fail } from "./arguments.mjs";

const LINK_FORMS = [
  /\]\(<([^>\n]+)>/g, // [text](<link>)
  /\]\((?!<)((?:[^\s()]|\([^\s()]*\))+)/g, // [text](link)
  /^\[(?!\^)[^\]\n]+\]: +<?([^\s>]+)/gm, // [label]: link
  /\b(?:href|src)=(?:"([^"\n]+)"|'([^'\n]+)')/g, // href="link" and src="link"
];
const MARKDOWN_CODE = /^ *```.*?^ *```|`[^`\n]+`/gms;
/** The first byte of a byte order mark. */
const ENCODINGS = { 255: "utf-16le", 254: "utf-16be" };

const isPage = (file) => hasExt(file, ["md", "html"], { ignoreCase: true }) && statSync(file).isFile();

function linksIn(file) {
  const bytes = readFileSync(file);
  const text = new TextDecoder(ENCODINGS[bytes[0]] ?? "utf-8").decode(bytes).replace(MARKDOWN_CODE, "");
  const matches = LINK_FORMS.flatMap((form) => [...text.matchAll(form)]).sort((a, b) => a.index - b.index);
  return new Set(matches.map((match) => match[1] ?? match[2]));
}

function* pagesBelow(folder, names) {
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    const file = join(folder, entry.name);
    if (entry.isDirectory()) {
      if (entry.name !== "node_modules" && entry.name !== ".git") yield* pagesBelow(file, [...names, entry.name]);
    } else if (isPage(file)) {
      yield { page: [...names, entry.name], links: linksIn(file) };
    }
  }
}

/** Returns each page, as its names below `folder`, with its links. */
export function readPages(folder) {
  try {
    const pages = [...pagesBelow(folder, [])];
    return pages.length ? pages : fail(`The folder "${folder}" contains no .md or .html file.`);
  } catch (error) {
    return fail(`Could not read the pages: ${error.message}`);
  }
}
