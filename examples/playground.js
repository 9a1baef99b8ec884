const FLAVORS = ["posix", "win32", "slash", "url"];
const PARTS = ["protocol", "auth", "hostname", "port", "dir", "name", "ext", "search", "hash"];

const CALLS = {
  "normalize(path)": (path, _, options) => OmniPath.normalize(path, options),
  "dirname(path)": (path, _, options) => OmniPath.dirname(path, options),
  "basename(path)": (path, _, options) => OmniPath.basename(path, options),
  "extname(path)": (path, _, options) => OmniPath.extname(path, options),
  "isAbsolute(path)": (path, _, options) => OmniPath.isAbsolute(path, options),
  "segments(path)": (path, _, options) => OmniPath.segments(path, options).join("  "),
  "toUrlString(path)": (path, _, options) => OmniPath.toUrlString(path, options),
  "join(path, second)": (path, other, options) => OmniPath.join(path, other, options),
  "resolve(path, second)": (path, other, options) => OmniPath.resolve(path, other, options),
  "relative(path, second)": (path, other, options) => OmniPath.relative(path, other, options),
};

const byId = (id) => document.getElementById(id);

/** `append` takes a string as text, never as markup. */
function element(tag, className, ...children) {
  const node = Object.assign(document.createElement(tag), { className });
  node.append(...children);
  return node;
}

function showParts(path) {
  const flavor = OmniPath.detectFlavor(path);
  const parsed = OmniPath.parse(path, { flavor });
  const pieces = [];
  let shown = 0;
  const showUpTo = (end, part) => {
    if (end <= shown) return;
    const piece = element(
      "span",
      part ? "part named" : "part",
      element("code", "", parsed.href.slice(shown, end)),
      element("small", "", part),
    );
    piece.style.setProperty("--hue", PARTS.indexOf(part) * 80);
    pieces.push(piece);
    shown = end;
  };
  for (const part of PARTS) {
    const end = OmniPath.formatPart(parsed.href, part, { flavor }).length;
    showUpTo(end - parsed[part].length, "");
    showUpTo(end, part);
  }
  byId("flavor").textContent = flavor;
  byId("parts").replaceChildren(...pieces);
}

function resultCell(call) {
  try {
    return element("td", "", String(call()));
  } catch (error) {
    return element("td", "error", error.message);
  }
}

function show() {
  const [path, other, cwd] = ["path", "other", "cwd"].map((id) => byId(id).value);
  const head = element("tr", "", ...["call", ...FLAVORS].map((name) => element("th", "", name)));
  const rows = Object.entries(CALLS).map(([name, call]) => {
    const cells = FLAVORS.map((flavor) => resultCell(() => call(path, other, { flavor, cwd: cwd || undefined })));
    return element("tr", "", element("th", "", name), ...cells);
  });
  byId("results").replaceChildren(element("thead", "", head), element("tbody", "", ...rows));
  showParts(path);
}

document.addEventListener("input", show);
show();
