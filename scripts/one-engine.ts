// Ships the code of /imports once, with a thin file for each module format.
//
// The engine is CommonJS, because Jest cannot `require` an ES module. It is a function that receives Node's modules
// and its URL from the thin file, because `require` and `__filename` do not exist in a user's ESM bundle.
import type { OutputChunk, OutputOptions, OutputPlugin } from "rollup";

const ENGINE = "shared/engine.cjs";
/** Node scans an imported CommonJS file for the names of its exports, which takes about 50 ms for the engine. */
const LOADER = "shared/loader.cjs";
const LOADER_CODE = 'const createEngine = require("./engine.cjs");\nmodule.exports = createEngine;\n';

const variableFor = (id: string): string => id.replace(/\W/g, "_");

function esmEntry({ imports, exports }: OutputChunk): string[] {
  return [
    ...imports.map((id) => `import * as ${variableFor(id)} from "${id}";`),
    `import createEngine from "./${LOADER}";`,
    `const modules = { ${imports.map((id) => `"${id}": ${variableFor(id)}`).join(", ")} };`,
    `export const { ${exports.join(", ")} } = createEngine((id) => modules[id], import.meta.url);`,
  ];
}

function cjsEntry({ imports, exports }: OutputChunk): string[] {
  return [
    '"use strict";',
    'const { pathToFileURL } = require("node:url");',
    `const createEngine = require("./${ENGINE}");`,
    `const modules = { ${imports.map((id) => `"${id}": require("${id}")`).join(", ")} };`,
    "const engine = createEngine((id) => modules[id], pathToFileURL(__filename).href);",
    // Node finds the names of a CommonJS module only in assignments of this form.
    ...exports.map((name) => `exports.${name} = engine.${name};`),
  ];
}

const thinEntries: OutputPlugin = {
  name: "thin-entries",
  resolveImportMeta(property, { moduleId }) {
    if (property !== "url") throw new Error(`${moduleId} may use import.meta only to read its url`);
    return "entryUrl";
  },
  generateBundle(_, bundle) {
    const engine = bundle[ENGINE] as OutputChunk;
    this.emitFile({ type: "asset", fileName: LOADER, source: LOADER_CODE });
    for (const [ending, lines] of Object.entries({ mjs: esmEntry(engine), cjs: cjsEntry(engine) })) {
      this.emitFile({ type: "asset", fileName: `${engine.name}.${ending}`, source: `${lines.join("\n")}\n` });
    }
  },
};

/** Replaces the CommonJS and ESM outputs of one entry with the engine and the thin files. */
export function oneEngine(outputs: OutputOptions[]): OutputOptions[] {
  const engine = {
    ...outputs.find(({ format }) => format === "cjs"),
    entryFileNames: ENGINE,
    intro: "module.exports = function createEngine(require, entryUrl) {\nconst exports = {};",
    outro: "return exports;\n};",
    plugins: [thinEntries],
  };
  return [engine];
}
