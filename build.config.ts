import { readdirSync, readFileSync } from "node:fs";
import { type BuildConfig, defineBuildConfig } from "unbuild";
import { compactChunk } from "./scripts/compact";

/** The packages that are built in, by the chunk that holds them. */
const BUILT_IN = {
  minimatch: ["minimatch", "@isaacs/nonrecursive-glob-match", "brace-expansion", "balanced-match"],
  "magic-string": ["magic-string", "@jridgewell/sourcemap-codec"],
  readers: ["get-tsconfig", "resolve-pkg-maps", "ignore", "htmlparser2", "entities", "jsonc-parser"],
};

const PACKAGE_FOLDER = /^\0?(?<folder>.*\/node_modules\/(?<name>(?:@[^/]+\/)?[^/]+))\//;

type Package = { name: string; folder: string };

/** The package that a module belongs to. It may be installed inside another. */
function packageOf(id: string): Package | undefined {
  return PACKAGE_FOLDER.exec(id.replaceAll("\\", "/"))?.groups as Package | undefined;
}

function builtInChunk(id: string): string | undefined {
  return Object.entries(BUILT_IN).find(([, names]) => names.includes(packageOf(id)?.name ?? ""))?.[0];
}

function licenceOf({ name, folder }: Package): string {
  const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
  return `/*! ${name}\n\n${readFileSync(`${folder}/${file}`, "utf8").trim()}\n*/`;
}

/** The licences of the packages in a chunk. */
function banner({ moduleIds }: { moduleIds: string[] }): string {
  const packages = moduleIds.flatMap((id) => packageOf(id) ?? []);
  return [...new Set(packages.map(licenceOf))].join("\n");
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

/** htmlparser2's entry names these, though nothing of them is left beside its tokenizer. */
const SHAKEN_OUT = ["domelementtype", "domhandler", "domutils", "dom-serializer"];
const inlineDependencies = [...Object.values(BUILT_IN).flat(), ...SHAKEN_OUT];
const esbuild = { target: "es2022" };

/** The chunks that have budgets of bytes. */
const COMPACT_CHUNKS = ["core", "browserify"];

/** Entries have a default beside their names, and use option types that only the root exports. */
const EXPECTED_WARNINGS = /named and default exports together|private shared type/;

/** Each build checks package.json against the files that exist so far. The last one holds it to that. */
function allowMissingFiles({ warnings }: { warnings: Set<string> }): void {
  for (const warning of warnings) if (warning.includes("missing package.json files")) warnings.delete(warning);
}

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
              ? compactChunk(code, (text) => this.parse(text))
              : null;
          },
        });
        options.onwarn = (warning, warn) => {
          if (!EXPECTED_WARNINGS.test(warning.message)) warn(warning);
        };
      },
      "build:done": allowMissingFiles,
    },
  };
}

function esmOnly(config: BuildConfig): BuildConfig {
  return { ...config, rollup: { ...config.rollup, emitCJS: false } };
}

const mainEntries = ["posix", "win32", "slash", "url", "omnipath"].map((name) => [name, `src/entries/${name}`]);
const deepImports = readdirSync("src/fns").map((file) => [`fns/${file.replace(".ts", "")}`, `src/fns/${file}`]);

/** The command line loads the entry `/imports`, so that the engine is shipped once. */
const command: BuildConfig = {
  entries: [{ name: "cli", input: "src/imports/cli/main" }],
  declaration: false,
  externals: ["./imports.mjs"],
  rollup: { emitCJS: false, esbuild },
  hooks: {
    "rollup:options": (_, options) => {
      const resolveId = (id: string) => (id === "../index" ? { id: "./imports.mjs", external: true } : null);
      options.plugins.unshift({ name: "imports-entry", resolveId });
    },
    "build:done": allowMissingFiles,
  },
};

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
  command,
  // Built apart and split finely, so that each loads only what it calls.
  modules(deepImports, builtInChunk, "named"),
  scriptTag,
]);
