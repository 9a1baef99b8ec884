import * as fns from "../dist/index.mjs";

const PARTS = ["protocol", "auth", "hostname", "port", "dir", "name", "ext", "search", "hash"];

/** The options of each column. With `fallback` and `cwd`, this page answers as a server would. */
const COLUMNS = {
  "auto (server)": (cwd) => ({ fallback: "posix", cwd }),
  "auto (page)": () => ({}),
  posix: (cwd) => ({ flavor: "posix", cwd }),
  win32: (cwd) => ({ flavor: "win32", cwd }),
  slash: (cwd) => ({ flavor: "slash", cwd }),
  url: (cwd) => ({ flavor: "url", cwd }),
};

/** An argument that is typed into the field of this id. */
const field = (id) => ({ text: id, read: () => byId(id).value });
const literal = (text, value) => ({ text, read: () => value });
const [path, other, name, cwd] = ["path", "other", "name", "cwd"].map(field);

/** Each call is a function's name and its arguments before the options. */
const SUBJECTS = {
  "Joining and resolving": [
    ["normalize", path],
    ["join", path, other],
    ["joinInside", path, other],
    ["resolve", path, other],
    ["relative", path, other],
  ],
  Reading: [
    ["dirname", path],
    ["basename", path],
    ["extname", path],
    ["hasExt", path, literal('["pdf", "svg"]', ["pdf", "svg"])],
    ["isAbsolute", path],
    ["segments", path],
  ],
  Names: [
    ["joinNames", path, name],
    ["namesOf", path],
    ["namesBelow", path, other],
    ["toSafeName", name],
  ],
  "Up the tree": [
    ["parentPath", path],
    ["ancestors", path],
  ],
  Edits: [
    ["withParts", path, literal('{ ext: ".png" }', { ext: ".png" })],
    ["withQuery", path, literal("{ v: 3 }", { v: 3 })],
    ["hasTrailingSep", path],
    ["withTrailingSep", path],
    ["withoutTrailingSep", path],
  ],
  Comparing: [
    ["isInside", path, other],
    ["isSame", path, other],
    ["toKey", path],
  ],
  "File URLs": [
    ["toUrlString", path],
    ["fromUrl", path],
  ],
  Globs: [
    ["isGlob", path],
    ["globParent", path],
    ["escapeGlob", path],
    ["matchesGlob", other, path],
  ],
  Home: [
    ["expandHome", path, cwd],
    ["collapseHome", path, cwd],
  ],
};

const SAMPLES = {
  "a URL": {
    path: "https://me@example.com:8080/docs/../img/logo.min.svg?v=2#top",
    other: "../a.css",
    name: "pack #2?.zip",
  },
  "# in a name": { path: "scans/Invoice #12.pdf", other: "scans", name: "100%.txt" },
  "a drive": { path: "C:\\Users\\dev\\Notes\\a.txt", other: "c:/users/dev", name: "con.txt" },
  "a file: URL": { path: "file:///home/dev/my%20app/", other: "/home/dev", name: "../up" },
  "a glob": { path: "~/app/[id]/*.ts", other: "~/app/i/page.ts", name: "a/b" },
};

function byId(id) {
  return document.getElementById(id);
}

/** `append` takes a string as text, never as markup. */
function element(tag, properties, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}

function showParts() {
  const options = { fallback: "posix" };
  const parsed = fns.parse(path.read(), options);
  const pieces = [];
  let shown = 0;
  const showUpTo = (end, part) => {
    if (end <= shown) return;
    const piece = element(
      "span",
      { className: part ? "part named" : "part" },
      element("code", {}, parsed.href.slice(shown, end)),
      element("small", {}, part),
    );
    piece.style.setProperty("--hue", PARTS.indexOf(part) * 80);
    pieces.push(piece);
    shown = end;
  };
  for (const part of PARTS) {
    const end = fns.formatPart(parsed.href, part, options).length;
    showUpTo(end - parsed[part].length, "");
    showUpTo(end, part);
  }
  byId("flavor").textContent = parsed.flavor;
  byId("parts").replaceChildren(...pieces);
}

/** Text is shown as it is, so that a backslash is not doubled. */
function printed(value) {
  if (Array.isArray(value)) return `[${value.map((item) => `"${item}"`).join(", ")}]`;
  return value === "" ? '""' : String(value);
}

function resultCell(call) {
  try {
    return element("td", {}, printed(call()));
  } catch (error) {
    return element("td", { className: "error" }, error.message);
  }
}

function resultRow([functionName, ...args]) {
  const values = args.map(({ read }) => read());
  const cells = Object.values(COLUMNS).map((optionsFor) =>
    resultCell(() => fns[functionName](...values, optionsFor(cwd.read() || undefined))),
  );
  const answers = cells.map((cell) => cell.textContent);
  // A narrow screen shows each answer once, under the columns that give it.
  for (const [index, cell] of cells.entries()) {
    const columns = Object.keys(COLUMNS).filter((_, column) => answers[column] === answers[index]);
    cell.dataset.columns = columns.length === cells.length ? "all" : columns.join(" · ");
    cell.classList.toggle("repeat", answers.indexOf(answers[index]) < index);
  }
  const [server, page] = cells;
  if (server.textContent !== page.textContent) for (const cell of [server, page]) cell.classList.add("differs");
  const call = `${functionName}(${args.map(({ text }) => text).join(", ")})`;
  return element("tr", { id: functionName }, element("th", { scope: "row" }, call), ...cells);
}

function show() {
  const titles = ["call", ...Object.keys(COLUMNS)].map((title) => element("th", { scope: "col" }, title));
  const bodies = Object.entries(SUBJECTS).map(([subject, calls]) => {
    const heading = element("th", { scope: "rowgroup", colSpan: titles.length }, subject);
    return element("tbody", {}, element("tr", { className: "subject" }, heading), ...calls.map(resultRow));
  });
  byId("results").replaceChildren(element("thead", {}, element("tr", {}, ...titles)), ...bodies);
  showParts();
}

function showSample(sample) {
  for (const [id, value] of Object.entries(sample)) byId(id).value = value;
  show();
}

for (const [title, sample] of Object.entries(SAMPLES)) {
  byId("samples").append(element("button", { type: "button", onclick: () => showSample(sample) }, title));
}
byId("setup").hidden = true;
document.querySelector("main").hidden = false;
document.addEventListener("input", show);
showSample(SAMPLES["a URL"]);
