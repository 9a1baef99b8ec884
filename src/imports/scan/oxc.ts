import { createRequire } from "node:module";
import type * as Oxc from "oxc-parser";
import { codeOf, failure } from "../errors";
import type { Dialect } from "./dialects";
import type { Weight } from "./limits";
import type { Fault } from "./trial/protocol";
import { tryParsing } from "./trial/start";

/** Without raw transfer the tree comes as JSON, which takes twice the memory. */
const MAX_TOKENS_AS_JSON = 1_500_000;
const MAX_UNTRIED_LENGTH = 1024 * 1024;
/** Each token may be a syntax error, which keeps a few copies of its line. This many characters take 300 MB. */
const MAX_UNTRIED_COPIES = 100_000_000;
const STRAY_RETURN = /'return' statement/;

/** A tree, the first syntax error, or the reason why the source is too much for the parser. */
type Outcome = { parsed: Oxc.ParseResult } | { fault: Fault } | { excess: string };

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
      const message = `omnipath-fn/imports needs Node 20.19, or 22.12 or later, to load oxc-parser. Under Jest, it needs Node 24.9 or later and --experimental-vm-modules. This is ${process.version}.`;
      throw failure("ERR_REQUIRE_ESM", message, { cause });
    }
    const fault = path ? "cannot load the package oxc-parser on this machine" : "needs the package oxc-parser";
    const message = `omnipath-fn/imports ${fault}. Install it with "npm install oxc-parser".`;
    throw failure("ERR_MODULE_NOT_FOUND", message, { cause });
  }
}

function firstFault(faults: readonly Fault[], { mayReturn }: Dialect): Fault | undefined {
  return faults.find(({ message }) => !(mayReturn && STRAY_RETURN.test(message)));
}

/** Whether the parser might take more memory than the number of tokens suggests. */
function mayBeBig(source: string, { tokens }: Weight): boolean {
  if (source.length > MAX_UNTRIED_LENGTH) return true;
  const longLine = MAX_UNTRIED_COPIES / tokens;
  return source.length > longLine && source.split("\n").some((line) => line.length > longLine);
}

function attempt({ path, oxc }: Parser, source: string, dialect: Dialect, weight: Weight): Outcome {
  const { lang, sourceType, rawTransfer } = dialect;
  const options = { lang, sourceType, rawTransfer };
  const mayBeDeep = weight.deepAt !== undefined;
  const verdict = mayBeDeep || mayBeBig(source, weight) ? tryParsing({ path, source, options }) : "untried";
  if (verdict === "too big") return { excess: "parsing it takes more than 850 MB or more than a minute" };
  if (verdict === "too deep" || (verdict === "untried" && mayBeDeep)) {
    return { excess: "the code is nested too deeply for the parser" };
  }
  const known = verdict === "untried" ? undefined : firstFault(verdict, dialect);
  if (known) return { fault: known };

  const parsed = oxc.parseSync("source", source, options);
  const errors = parsed.errors.filter(({ severity }) => severity === "Error");
  const faults = errors.map(({ message, labels }) => ({ message, offset: labels[0]?.start ?? 0 }));
  const fault = firstFault(faults, dialect);
  return fault ? { fault } : { parsed };
}

export function runParser(source: string, dialect: Dialect, weight: Weight): Outcome {
  const loaded = loadParser();
  if (loaded.hasRawTransfer) {
    try {
      const { lang, sourceType, mayReturn } = dialect;
      return attempt(loaded, source, { lang, sourceType, mayReturn, rawTransfer: true }, weight);
    } catch (error) {
      // It is several times faster, but it recurses in JavaScript and reserves gigabytes of address space.
      if (!(error instanceof RangeError)) loaded.hasRawTransfer = false;
    }
  }
  if (weight.tokens > MAX_TOKENS_AS_JSON) return { excess: "the file exceeds the limit of 1.5 million tokens" };
  return attempt(loaded, source, dialect, weight);
}
