// Runs the cases in QuickJS, which has the language and nothing else: no `URL`, no `process`, no `TextEncoder`.
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";

const MAIN = `
  import { compare, runModules } from "./cases.mjs";
  const globals = ["URL", "URLSearchParams", "TextEncoder", "TextDecoder", "process"];
  const results = await runModules({ flavor: "posix", folder: "/", hasUrl: false });
  results.push(compare("the host's globals", () => globals.filter((name) => name in globalThis), []));
  export const report = JSON.stringify(results);
`;

/** `entry` is the file of quickjs-emscripten's ES module. */
export async function runInQuickJs(entry) {
  const entryUrl = pathToFileURL(entry);
  const { getQuickJS } = await import(entryUrl);
  const runtime = (await getQuickJS()).newRuntime();
  runtime.setModuleLoader(
    (href) => readFileSync(new URL(href), "utf8"),
    (importer, specifier) => new URL(specifier, importer).href,
  );
  const context = runtime.newContext();
  const loading = context.unwrapResult(context.evalCode(MAIN, import.meta.url, { type: "module" }));
  runtime.executePendingJobs();
  const exports = context.unwrapResult(context.getPromiseState(loading));
  const results = JSON.parse(context.getString(context.getProp(exports, "report")));
  const { version } = JSON.parse(readFileSync(new URL("../package.json", entryUrl), "utf8"));
  return [{ version: `of quickjs-emscripten ${version}, with no URL`, results }];
}
