import { type Reference, shifted } from "../../reference";
import type { Region } from "./regions";
import { keepingNamespace } from "./sassNamespace";
import { ATTRIBUTE, CSS, MARKDOWN, readUrl, SRCSET, type Syntax } from "./syntaxes";

/** A kind of reference that is certain enough to be rewritten. */
interface Kind {
  language: Region["language"];
  /** The few characters before the path. */
  lead: RegExp;
  /** How the path is written. Without it, the path is a JavaScript string. */
  syntax?: Syntax;
  /** A sticky pattern for the text between two paths of a list. */
  separator?: RegExp;
  /** Whether the path is resolved as the import of a stylesheet. */
  isImport?: boolean;
  /** Changes the reference that was read. `next` is the offset after it. */
  adjust?: (reference: Reference, region: Region, next: number) => Reference;
}

const COMMA = /\s*,\s*/y;

const KINDS: Kind[] = [
  {
    language: "style",
    lead: /@(import|forward)\b\s*(\([\w\s,]{1,60}\)\s*)?/gi,
    syntax: CSS,
    separator: COMMA,
    isImport: true,
  },
  { language: "style", lead: /@use\s*(?=["'])/g, syntax: CSS, isImport: true, adjust: keepingNamespace },
  { language: "style", lead: /\bcomposes\s*:[\w\s,-]{1,200}?\bfrom\s+/g, syntax: CSS, isImport: true },
  { language: "style", lead: /(?<![\w"'-])url\(\s*/gi, syntax: CSS },
  { language: "markup", lead: /([\s"']|xlink:)(src|href|poster)\s*=\s*/gi, syntax: ATTRIBUTE },
  {
    language: "markup",
    lead: /[\s"'](image)?srcset\s*=\s*(["']\s*)?/gi,
    syntax: SRCSET,
    separator: /[^,"'>]{0,60},\s*/y,
  },
  { language: "markdown", lead: /(?<!\\)\]\(\s*/g, syntax: MARKDOWN },
  { language: "markdown", lead: /^[ \t>]*\[(?!\^)[^\]\r\n]{1,999}\]:\s*/gm, syntax: MARKDOWN },
  { language: "script", lead: /\b(templateUrl|styleUrl)["']?\s*:\s*/g },
  { language: "script", lead: /\bstyleUrls["']?\s*:\s*\[\s*/g, separator: COMMA },
  {
    language: "script",
    lead: /\/\/\/\s*<reference\s+types\s*=\s*(?=["']\.)/g,
    adjust: (reference) => ({ ...reference, form: "optional", isVerbatim: true }),
  },
];

const STRING = /(?<quote>["'`])(?<value>(?:(?!\k<quote>|\$\{)[^\\\n]|\\["'`]){1,1000})\k<quote>/y;
const QUOTE_ESCAPE = /\\(?=["'`])/g;

function readString(text: string, at: number): ReturnType<typeof readUrl> {
  STRING.lastIndex = at;
  const value = STRING.exec(text)?.groups?.value.replace(QUOTE_ESCAPE, "");
  const next = STRING.lastIndex;
  return value ? { reference: { start: at, end: next, value, form: "asset" }, next } : undefined;
}

function* referencesOfKind(kind: Kind, region: Region): Iterable<Reference> {
  const { text, offset, stylesheet } = region;
  const { lead, syntax, separator, isImport, adjust } = kind;
  let readUpTo = 0;
  for (const { 0: found, index } of text.matchAll(lead)) {
    for (let at = index + found.length; at >= readUpTo; ) {
      const read = syntax ? readUrl(text, at, syntax) : readString(text, at);
      if (!read) break;
      const { next } = read;
      const reference = adjust?.(read.reference, region, next) ?? read.reference;
      if (reference.value) yield { ...shifted(reference, offset), stylesheet: isImport ? stylesheet : undefined };
      readUpTo = next;
      if (separator) separator.lastIndex = next;
      if (!separator?.test(text)) break;
      at = separator.lastIndex;
    }
  }
}

/** The references of every kind in a region, in no set order. */
export function referencesIn(region: Region): Reference[] {
  return KINDS.filter(({ language }) => language === region.language).flatMap((kind) => [
    ...referencesOfKind(kind, region),
  ]);
}
