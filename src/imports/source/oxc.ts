import { createRequire } from "node:module";
import type * as Oxc from "oxc-parser";
import { codeOf, failure } from "../errors";
import { survivesParsing } from "./trial";

/** Without raw transfer the tree comes as JSON, which takes twice the memory. */
const MAX_TOKENS_AS_JSON = 1_500_000;

interface Parser {
  path: string;
  oxc: typeof Oxc;
  hasRawTransfer: boolean;
}

let parser: Parser | undefined;

/** `npx` installs this package in a cache of its own, so the working directory's parser counts too. */
function findParser(): string {
  try {
    return createRequire(import.meta.url).resolve("oxc-parser");
  } catch {
    return createRequire(`${process.cwd()}/`).resolve("oxc-parser");
  }
}

/** Loaded on first use and synchronously, because the functions on text return their results directly. */
export function loadParser(): Parser {
  if (parser) return parser;
  let path: string | undefined;
  try {
    path = findParser();
    const oxc: typeof Oxc = createRequire(import.meta.url)(path);
    parser = { path, oxc, hasRawTransfer: oxc.rawTransferSupported() };
    return parser;
  } catch (cause) {
    if (codeOf(cause) === "ERR_REQUIRE_ESM") {
      const message = `omnipath-fn/imports needs Node 20.19, or 22.12 or later, to load oxc-parser. This is ${process.version}.`;
      throw failure("ERR_REQUIRE_ESM", message, { cause });
    }
    const fault = path ? "cannot load the package oxc-parser on this machine" : "needs the package oxc-parser";
    const message = `omnipath-fn/imports ${fault}. Install it with "npm install oxc-parser".`;
    throw failure("ERR_MODULE_NOT_FOUND", message, { cause });
  }
}

/** Gives the parser's result, or the reason why the source is too much for it. */
export function runParser(
  source: string,
  dialect: Oxc.ParserOptions,
  { tokens, mayBeDeep }: { tokens: number; mayBeDeep: boolean },
): Oxc.ParseResult | string {
  const loaded = loadParser();
  const attempt = (options: Oxc.ParserOptions): Oxc.ParseResult | string =>
    mayBeDeep && !survivesParsing(loaded.path, source, options)
      ? "the code is nested over the limit of what the parser can take"
      : loaded.oxc.parseSync("source", source, options);

  if (loaded.hasRawTransfer) {
    try {
      return attempt({ ...dialect, rawTransfer: true });
    } catch (error) {
      // It is several times faster, but it recurses in JavaScript and reserves gigabytes of address space.
      if (!(error instanceof RangeError)) loaded.hasRawTransfer = false;
    }
  }
  return tokens > MAX_TOKENS_AS_JSON ? "the file is over the limit of 1.5 million tokens" : attempt(dialect);
}
