import { createRequire } from "node:module";
import type * as Oxc from "oxc-parser";

let oxc: typeof Oxc | undefined;

/** Loaded on first use and synchronously, because the functions on text return their results directly. */
function loadParser(): typeof Oxc {
  const require = createRequire(import.meta.url);
  try {
    require.resolve("oxc-parser");
  } catch (cause) {
    const message = 'omnipath-fn/imports needs the package oxc-parser. Install it with "npm install oxc-parser".';
    throw Object.assign(new Error(message, { cause }), { code: "ERR_MODULE_NOT_FOUND" });
  }
  return require("oxc-parser");
}

/** The ways to read a file, the likeliest first. */
function dialectsOf(filename = ""): Oxc.ParserOptions[] {
  const sourceType = "unambiguous";
  if (/\.d\.([^./\\]+\.)?[cm]?ts$/.test(filename)) return [{ lang: "dts", sourceType }];
  if (/\.[cm]?ts$/.test(filename)) return [{ lang: "ts", sourceType }];
  if (filename.endsWith(".tsx")) return [{ lang: "tsx", sourceType }];
  // CommonJS may `return` at the top level.
  const javascript: Oxc.ParserOptions[] = [
    { lang: "jsx", sourceType },
    { lang: "jsx", sourceType: "commonjs" },
  ];
  if (/\.([cm]js|jsx?)$/.test(filename)) return javascript;
  return [{ lang: "tsx", sourceType }, { lang: "ts", sourceType }, { lang: "dts", sourceType }, ...javascript];
}

/** Returns a function from an offset to its line, for offsets asked in rising order. */
export function lineCounter(code: string): (offset: number) => number {
  let line = 1;
  let at = 0;
  return (offset) => {
    for (; at < offset; at++) {
      if (code[at] === "\n" || (code[at] === "\r" && code[at + 1] !== "\n")) line++;
    }
    return line;
  };
}

function offsetOf(error: Oxc.OxcError): number {
  return error.labels[0]?.start ?? 0;
}

export function parseSource(code: string, filename?: string): Oxc.ParseResult {
  oxc ??= loadParser();
  // The parser takes a shebang only as the very first thing. A comment is as long, so offsets hold.
  const source = code.startsWith("\ufeff#!") ? `\ufeff//${code.slice(3)}` : code;
  const failures: Oxc.OxcError[] = [];
  for (const dialect of dialectsOf(filename)) {
    const result = oxc.parseSync(filename ?? "source", source, dialect);
    const error = result.errors.find(({ severity }) => severity === "Error");
    if (!error) return result;
    failures.push(error);
  }
  // The dialect that got furthest is most likely the one that was meant.
  const error = failures.reduce((best, other) => (offsetOf(other) > offsetOf(best) ? other : best));
  const line = lineCounter(code)(offsetOf(error));
  const message = `${filename ?? "source"}:${line}: ${error.message}`;
  throw Object.assign(new SyntaxError(message), { code: "ERR_SOURCE_SYNTAX", file: filename, line });
}
