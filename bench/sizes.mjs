import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";

const THIRTEEN =
  "parse, format, formatPart, join, resolve, relative, normalize, dirname, basename, extname, isAbsolute, toUrl, fromUrl";

/** What is imported, from where, and the most it may weigh. */
export const BUDGETS = [
  ["join, dirname", "omnipath-fn/posix", 686],
  ["join, dirname", "omnipath-fn/slash", 1050],
  ["join, dirname", "omnipath-fn/win32", 1050],
  ["join, dirname", "omnipath-fn/url", 1800],
  ["join, dirname", "omnipath-fn", 3400],
  ["isUrl", "omnipath-fn", 800],
  [THIRTEEN, "omnipath-fn", 8200],
];

export function bundle(contents) {
  const resolveDir = fileURLToPath(new URL("..", import.meta.url));
  const options = { bundle: true, minify: true, format: "esm", write: false, logLevel: "error" };
  return buildSync({ stdin: { contents, resolveDir }, ...options }).outputFiles[0].text;
}

/** Minified and gzipped bytes. */
export function sizeOf(names, entry) {
  return gzipSync(bundle(`export { ${names} } from "${entry}";`)).length;
}
