import { weakMemo } from "../../memo";
import { type Reference, shifted } from "../../reference";
import { endOfMatch } from "../tokens";
import type { Region } from "./regions";
import { keepingNamespace } from "./sassNamespace";
import { ATTRIBUTE, CSS, CSS_URL, INLINE_CSS_URL, MARKDOWN, readUrl, SRCSET, type Syntax } from "./syntaxes";

/** A kind of reference that is certain enough to be rewritten. */
interface Kind {
  language: Region["language"];
  /** The few characters before the path. */
  lead: RegExp;
  /** How the path is written. Without it, the path is a JavaScript string. */
  syntax?: Syntax;
  /** A sticky pattern for what must follow the path. */
  tail?: RegExp;
  /** A sticky pattern for the text between two paths of a list. */
  separator?: RegExp;
  /** Whether the path is resolved as the import of a stylesheet. */
  isImport?: boolean;
  /** Changes the reference that was read. `next` is the offset after it. */
  adjust?: (reference: Reference, region: Region, next: number) => Reference;
}

/** Blanks and comments. */
const GAP = String.raw`\s*(?:(?:/\*(?:[^*]|\*(?!/)){0,1000}\*/|//[^\n]{0,1000}\n)\s*){0,20}`;
const COMMA = new RegExp(`${GAP},${GAP}`, "y");
/** The optional title of a link in Markdown. */
const TITLE = String.raw`(?:\s[\s>]*(?:"(?:[^"\\]|\\.){0,1000}"|'(?:[^'\\]|\\.){0,1000}'|\((?:[^()\\]|\\.){0,1000}\)))?`;
const URL_CALL = /(?<![\w-])url\(\s*/gi;
/** A quote starts no string in a comment or in a URL without quotes. */
const STRING_OR_COMMENT =
  /url\((?!\s*["'])[^()\n]*|\/\*.*?(?:\*\/|$)|(?<![:\w])\/\/[^\n]*|\\.|(?<string>"(?:[^"\\\n]|\\.)*"?|'(?:[^'\\\n]|\\.)*'?)/gis;
/** The folder before the first wildcard. */
const FIXED_FOLDER = /^(?:[^*?{/]*\/)*(?=[^/]*[*?{])/;

const withGap = (lead: string): RegExp => new RegExp(lead.replaceAll(" ", GAP), "gi");

/** Tailwind reads a file, a folder or a glob. Of a glob, only the fixed folder is rewritten. */
function asSource(reference: Reference, { text }: Region, next: number): Reference {
  const written = text.slice(reference.start, next - 1);
  const folder = FIXED_FOLDER.exec(written)?.[0];
  if (folder === undefined) return { ...reference, form: "url" };
  const pattern = { kind: "glob", before: "", after: written.slice(folder.length) } as const;
  return { ...reference, form: "url", value: folder || "./", end: reference.start + folder.length, pattern };
}

const withoutStrings = weakMemo(({ text }: Region) =>
  text.replace(STRING_OR_COMMENT, (match, string) => (string ? match[0].padEnd(match.length, "_") : match)),
);

const KINDS: Kind[] = [
  {
    language: "style",
    lead: withGap(String.raw`@(import|forward)\b (\([\w\s,]{1,60}\) )?`),
    syntax: CSS,
    separator: COMMA,
    isImport: true,
  },
  { language: "style", lead: withGap(`@use (?=["'])`), syntax: CSS, isImport: true, adjust: keepingNamespace },
  { language: "style", lead: /\bcomposes\s*:[\w\s,-]{1,200}?\bfrom\s+/g, syntax: CSS, isImport: true },
  { language: "style", lead: URL_CALL, syntax: CSS_URL },
  { language: "style", lead: /@reference\s*(?=["'])/g, syntax: CSS, isImport: true },
  {
    language: "style",
    lead: /@(config|plugin)\s*(?=["'])/g,
    syntax: CSS,
    adjust: (reference) => ({ ...reference, form: "optional" }),
  },
  { language: "style", lead: /(@source(\s+not)?|\ssource\()\s*(?=["'])/g, syntax: CSS, adjust: asSource },
  { language: "inline style", lead: URL_CALL, syntax: INLINE_CSS_URL },
  { language: "url", lead: /^/g, syntax: ATTRIBUTE },
  { language: "srcset", lead: /^[\s,]*/g, syntax: SRCSET, separator: /[^,]{0,60},[\s,]*/y },
  { language: "markdown", lead: /\]\(\s*/g, syntax: MARKDOWN, tail: new RegExp(String.raw`${TITLE}\s*\)`, "y") },
  {
    language: "markdown",
    lead: /^[ \t>]*\[(?!\^)[^\]\r\n]{1,999}\]:\s*/gm,
    syntax: MARKDOWN,
    tail: new RegExp(String.raw`${TITLE}[ \t]*$`, "my"),
  },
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
  const { lead, syntax, tail, separator, isImport, adjust } = kind;
  let readUpTo = 0;
  const searched = region.language.endsWith("style") ? withoutStrings(region) : text;
  for (const { 0: found, index } of searched.matchAll(lead)) {
    for (let at = index + found.length; at >= readUpTo; ) {
      const read = syntax ? readUrl(text, at, syntax) : readString(text, at);
      if (!read) break;
      const { next } = read;
      if (tail && endOfMatch(tail, text, next) === undefined) break;
      const reference = adjust?.(read.reference, region, next) ?? read.reference;
      if (reference.value) yield { ...shifted(reference, offset), stylesheet: isImport ? stylesheet : undefined };
      readUpTo = next;
      const following = separator && endOfMatch(separator, text, next);
      if (following === undefined) break;
      at = following;
    }
  }
}

/** The references of every kind in a region, in no set order. */
export function referencesIn(region: Region): Reference[] {
  return KINDS.filter(({ language }) => language === region.language).flatMap((kind) => [
    ...referencesOfKind(kind, region),
  ]);
}
