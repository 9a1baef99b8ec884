// The cases that every runtime runs. It uses nothing but the language and `URL`.

const posix = { flavor: "posix" };
const win32 = { flavor: "win32" };
const slash = { flavor: "slash" };
const url = { flavor: "url" };

/** A function's name, its arguments, then its result or the code of its error. */
const EVERYWHERE = [
  ["join", "/a", "../b", "c/", posix, "/b/c/"],
  ["join", "\\\\nas", "docs", "..", "a", win32, "\\\\nas\\docs\\a"],
  ["join", "c:\\a", "b", slash, "C:/a/b"],
  ["join", "https://Example.com/a", "%2e%2e/b?k=1", "https://example.com/b?k=1"],
  ["normalize", "s3://bucket/a//./b", "s3://bucket/a//b"],
  ["resolve", "D:a", { ...win32, cwd: "C:\\w" }, "D:\\a"],
  ["resolve", "https://example.com/a/b", "../c d", "https://example.com/c%20d"],
  ["resolve", "https://example.com/a/b", "../c", "https://example.com/c"],
  ["resolve", "https://example.com", "//[", "ERR_INVALID_URL"],
  ["relative", "C:\\A\\b", "c:/a/c", win32, "..\\c"],
  ["relative", "https://example.com/a/b", "https://example.com/c#d", "../c#d"],
  ["dirname", "https://example.com/a/b?c/d", "/a"],
  ["dirname", null, "ERR_INVALID_ARG_TYPE"],
  ["basename", "C:\\a\\b.c", ".c", win32, "b"],
  ["extname", "/a.b?c.d", { ...posix, allowFileQuery: true }, ".b"],
  ["query", "https://example.com/?a=1&a=%C3%A9", { a: ["1", "é"] }],
  [
    "format",
    { protocol: "https", host: "example.com", pathname: "/C#", query: { a: "&" } },
    "https://example.com/C%23?a=%26",
  ],
  ["formatPart", "//example.com:8/a/b", "dir", url, "//example.com:8/a"],
  ["toUrlString", "C:\\é #\\a", win32, "file:///C:/%C3%A9%20%23/a"],
  ["toUrlString", "\\\\nas\\docs\\a", win32, "file://nas/docs/a"],
  ["fromUrl", "file:///C:/a%20b", win32, "C:\\a b"],
  ["fromUrl", "file://xn--bcher-kva/docs", slash, "//bücher/docs"],
  ["fromUrl", "file://nas/docs", posix, "ERR_INVALID_FILE_URL_HOST"],
  ["changeExt", "https://example.com/a.ts?b", "js", "https://example.com/a.js?b"],
  ["isInside", "https://example.com:443/a/b", "https://example.com/a", true],
  ["commonPath", ["C:\\a\\b", "c:/A/c"], win32, "C:\\a"],
  ["joinInside", "https://example.com/a", "..%2Fb", "ERR_PATH_ESCAPE"],
  ["matchesGlob", "a\\b\\c.ts", "a/**/*.{js,ts}", win32, true],
  ["resolveAlias", "@/a", { "@/*": "src/*" }, "src/a"],
];

/** What `auto` means on a host whose flavor and folder are these. */
function onHost({ flavor, folder }) {
  const sep = flavor === "win32" ? "\\" : "/";
  return [
    ["isUrl", "a", flavor === "url"],
    ["isWindows", "a", flavor === "win32"],
    ["join", "a", "b", `a${sep}b`],
    ["basename", "a?b", flavor === "url" ? "a" : "a?b"],
    ["resolve", "a", folder.endsWith(sep) ? `${folder}a` : `${folder}${sep}a`],
    ["cwd", folder],
    ["fromUrl", "file:///C:/a", flavor === "win32" ? "C:\\a" : "/C:/a"],
  ];
}

export function compare(what, call, expected) {
  let actual;
  try {
    actual = call();
  } catch (error) {
    actual = error.code ?? String(error);
  }
  const [got, wanted] = [actual, expected].map((value) => JSON.stringify(value));
  return { what, fault: got === wanted ? "" : `expected ${wanted}, got ${got}` };
}

/** `library` is the root entry or the script-tag global. */
export function runCases(library, host) {
  const functions = { ...library, query: (path) => library.parse(path).query };
  return [...EVERYWHERE, ...onHost(host)].map(([name, ...rest]) => {
    const args = rest.slice(0, -1);
    return compare(`${name}(${JSON.stringify(args).slice(1, -1)})`, () => functions[name](...args), rest.at(-1));
  });
}

/** Loads each ES module entry of the build by its file, as a page without a bundler must. */
export async function runModules(host) {
  const load = (name) => import(`../../dist/${name}.mjs`);
  const results = runCases(await load("index"), host);
  const joins = { posix: "c:\\a/b", win32: "c:\\a\\b", slash: "C:/a/b", url: "c:/a/b" };
  for (const [name, expected] of Object.entries(joins)) {
    const entry = await load(name);
    results.push(compare(`/${name} join`, () => entry.join("c:\\a", "b"), expected));
  }
  const [{ default: OmniPath }, { default: extname }] = await Promise.all([load("omnipath"), load("fns/extname")]);
  results.push(compare("/omnipath", () => new OmniPath("https://example.com/a.b").name, "a"));
  results.push(compare("/extname", () => extname("a.b"), ".b"));
  return results;
}
