import { readdirSync, readFileSync } from "node:fs";
import { type BuildConfig, defineBuildConfig } from "unbuild";
import { compactChunk } from "./scripts/compact-chunk";

/** The packages that are built in, by the chunk that holds them. */
const BUILT_IN = {
  minimatch: ["minimatch", "@isaacs/nonrecursive-glob-match", "brace-expansion", "balanced-match"],
  "magic-string": ["magic-string", "@jridgewell/sourcemap-codec"],
};

function builtInChunk(id: string): string | undefined {
  const path = id.replaceAll("\\", "/");
  return Object.entries(BUILT_IN).find(([, names]) =>
    names.some((name) => path.includes(`/node_modules/${name}/`)),
  )?.[0];
}

function licenceOf(name: string): string {
  const folder = `node_modules/${name}`;
  const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
  return `/*! ${name}\n\n${readFileSync(`${folder}/${file}`, "utf8").trim()}\n*/`;
}

/** The licences of the packages in a chunk. */
function banner({ moduleIds }: { moduleIds: string[] }): string {
  const chunks = Object.entries(BUILT_IN).filter(([chunk]) => moduleIds.some((id) => builtInChunk(id) === chunk));
  return chunks.flatMap(([, names]) => names.map(licenceOf)).join("\n");
}

/** The main entries share one chunk, because the time of a cold import goes by the number of files. */
function coreChunk(id: string): string | undefined {
  return builtInChunk(id) ?? (/[\\/]src[\\/](fns|features|arguments|flavors|utils)[\\/]/.test(id) ? "core" : undefined);
}

/** On load, minimatch reads a variable that is meant for its own tests, for which Deno would ask a permission. */
const MINIMATCH_READS_ENV = /process\.env\?\.__MINIMATCH_TESTING_PLATFORM__\s*\|\|/;

const withoutEnvironment = {
  name: "without-environment",
  transform(code: string, id: string): string | null {
    if (builtInChunk(id) !== "minimatch") return null;
    const changed = code.replace(MINIMATCH_READS_ENV, "");
    if (changed.includes("process.env")) throw new Error(`${id} reads the environment in a way that is new`);
    return changed;
  },
};

const inlineDependencies = Object.values(BUILT_IN).flat();
const esbuild = { target: "es2022" };

/** The chunks that have budgets of bytes. */
const COMPACT_CHUNKS = ["core", "browserify"];

/** Entries have a default beside their names, and use option types that only the root exports. */
const EXPECTED_WARNINGS = /named and default exports together|private shared type/;

/** ESM, CommonJS and types for entries given as names in `dist` and their sources. */
function modules(
  sources: string[][],
  manualChunks: (id: string) => string | undefined,
  exports: "auto" | "named",
): BuildConfig {
  return {
    entries: sources.map(([name, input]) => ({ name, input })),
    declaration: "node16",
    rollup: {
      emitCJS: true,
      inlineDependencies,
      esbuild,
      output: { banner, manualChunks, exports, hoistTransitiveImports: false },
    },
    hooks: {
      "rollup:options": (_, options) => {
        options.plugins.push(withoutEnvironment, {
          name: "compact-chunk",
          renderChunk(code, { name, fileName }) {
            return COMPACT_CHUNKS.includes(name) && /\.[cm]js$/.test(fileName)
              ? compactChunk(code, this.parse(code))
              : null;
          },
        });
        options.onwarn = (warning, warn) => {
          if (!EXPECTED_WARNINGS.test(warning.message)) warn(warning);
        };
      },
      // Each build checks package.json against the files that exist so far. The last one holds it to that.
      "build:done": ({ warnings }) => {
        for (const warning of warnings) if (warning.includes("missing package.json files")) warnings.delete(warning);
      },
    },
  };
}

function esmOnly(config: BuildConfig): BuildConfig {
  return { ...config, rollup: { ...config.rollup, emitCJS: false } };
}

const mainEntries = ["posix", "win32", "slash", "url", "omnipath"].map((name) => [name, `src/entries/${name}`]);
const deepImports = readdirSync("src/fns").map((file) => [`fns/${file.replace(".ts", "")}`, `src/fns/${file}`]);

const scriptTag: BuildConfig = {
  entries: [{ name: "omnipath.global", input: "src/entries/global" }],
  declaration: false,
  rollup: {
    emitCJS: false,
    inlineDependencies,
    esbuild: { ...esbuild, minify: true },
    output: { format: "iife", name: "OmniPath", entryFileNames: "[name].js" },
  },
  hooks: {
    // After the minifier, which would drop the licences.
    "rollup:options": (_, options) => {
      options.plugins.push(withoutEnvironment, {
        name: "licences",
        renderChunk: (code, chunk) => `${banner(chunk)}\n${code}`,
      });
    },
  },
};

export default defineBuildConfig([
  modules([["index", "src/index"], ...mainEntries], coreChunk, "auto"),
  // Built apart, because a bundler keeps all of a chunk that it reaches by `require`. There the entry is the
  // object alone, which is smaller than a list of exports. The ES module is then written over with one that has both.
  modules([["browserify", "src/entries/surface/browserify"]], builtInChunk, "auto"),
  esmOnly(modules([["browserify", "src/entries/browserify"]], builtInChunk, "named")),
  modules([["imports", "src/imports/index"]], builtInChunk, "auto"),
  // Built apart and split finely, so that each loads only what it calls.
  modules(deepImports, builtInChunk, "named"),
  scriptTag,
]);
