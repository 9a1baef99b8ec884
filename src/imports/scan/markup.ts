import { Tokenizer } from "htmlparser2";
import type { Span } from "oxc-parser";
import { Tokens } from "./tokens";

export type ComponentKind = "vue" | "svelte" | "astro";

/** A `<script>` element. The span is its content, which ends at -1 if the element is never closed. */
export interface Script extends Span {
  /** The span of each attribute's value, without its quotes. */
  attributes: Map<string, Span>;
}

/** The end of a tag, and the start of a comment or of an expression. */
const TURNING_POINT = />|<!--|\{/g;
const FENCE = "---";
const OPENING_FENCE = /^\s*(?:<!--.*?-->\s*)?---/s;
const VOID_ELEMENT = /^(area|base|br|col|embed|hr|img|input|link|meta|param|source|track|wbr)$/;
const LOGIC_BLOCK = /\{\s*(?<sign>[#/])(if|each|await|key|snippet)\b/y;
const RAW_TEXT_ELEMENTS = ["script", "style"];
/** The sign of a Svelte block, as in `{/if}`, which is not part of the expression. */
const BLOCK_SIGN = /\s*[#:@]|\s*\/(?![/*])|/y;

export function attributeOf(attributes: Script["attributes"], name: string, text: string): string {
  const value = attributes.get(name);
  return value ? text.slice(value.start, value.end) : "";
}

/** The end of Vue's `{{…}}`. Under `v-pre` the braces are text, and may never close. */
function endOfMustache(text: string, start: number): number | undefined {
  const close = text[start + 1] === "{" ? text.indexOf("}}", start) : -1;
  return close < 0 || text.slice(start, close).includes("</template>") ? undefined : close + "}}".length;
}

/** The end of the `{…}` that opens at `start`, if it closes. In Astro, a script inside it ends it early. */
function endOfExpression(text: string, start: number, kind: ComponentKind): number | undefined {
  if (kind === "vue") return endOfMustache(text, start);
  BLOCK_SIGN.lastIndex = start + 1;
  BLOCK_SIGN.test(text);
  const token = new Tokens(text, BLOCK_SIGN.lastIndex);
  token.brackets.push("{");
  while (token.next()) {
    if (token.brackets.length === 0) return token.end;
    if (kind === "astro" && text.startsWith("<script", token.start)) return token.start;
  }
  return undefined;
}

/** 1 where a Svelte block opens, and -1 where one closes. */
function depthChangeAt(text: string, index: number): number {
  LOGIC_BLOCK.lastIndex = index;
  const sign = LOGIC_BLOCK.exec(text)?.groups?.sign;
  return sign ? (sign === "#" ? 1 : -1) : 0;
}

/** The code between Astro's fences. Three dashes in a string or a comment are no fence. */
export function frontmatterOf(text: string): Span | undefined {
  const start = OPENING_FENCE.exec(text)?.[0].length;
  if (start === undefined) return undefined;
  const token = new Tokens(text, start);
  while (token.next()) {
    if (token.brackets.length === 0 && text.startsWith(FENCE, token.start)) return { start, end: token.start };
  }
  // The code is broken, and the parser will say where.
  const end = text.indexOf(`\n${FENCE}`, start);
  return { start, end: end < 0 ? text.length : end };
}

/** Collects the scripts of a component from the tokenizer's events. */
class ScriptCollector {
  readonly scripts: Script[] = [];
  /** Whether the tokenizer is inside a script or a style, where braces mean something else. */
  isInRawText = false;
  /** The tag of the open Vue block, if that is not HTML: a custom block, or a template in Pug. */
  foreignBlock?: string;
  /** How many Svelte blocks such as `{#if}` are open. A script inside one is left to the browser. */
  logicDepth = 0;
  readonly #text: string;
  readonly #kind: ComponentKind;
  #tag = "";
  #attributes = new Map<string, Span>();
  #value: Span = { start: 0, end: 0 };
  #script?: Script;
  /** The element whose scripts are the page's and not the component's, and how deeply it is nested in itself. */
  #block = { tag: "", depth: 0 };

  constructor(text: string, kind: ComponentKind) {
    this.#text = text;
    this.#kind = kind;
  }

  onopentagname(start: number, end: number): void {
    this.#tag = this.#text.slice(start, end);
    this.#attributes = new Map();
  }

  onattribname(start: number, end: number): void {
    this.#value = { start: 0, end: 0 };
    this.#attributes.set(this.#text.slice(start, end), this.#value);
  }

  onattribdata(start: number, end: number): void {
    this.#value.start ||= start;
    this.#value.end = end;
  }

  onopentagend(at: number): void {
    const tag = this.#tag;
    this.isInRawText = RAW_TEXT_ELEMENTS.includes(tag);
    if (this.#block.depth > 0) this.#block.depth += tag === this.#block.tag ? 1 : 0;
    else if (this.logicDepth > 0) return;
    else if (tag === "script") this.#script = this.#addScript({ start: at + 1, end: -1 });
    else if (this.#kind !== "astro" && !VOID_ELEMENT.test(tag)) this.#openBlock(tag);
  }

  #openBlock(tag: string): void {
    this.#block = { tag, depth: 1 };
    const lang = attributeOf(this.#attributes, "lang", this.#text) || "html";
    if (this.#kind === "vue" && (tag !== "template" || lang !== "html")) this.foreignBlock = tag;
  }

  onselfclosingtag(at: number): void {
    if (this.#tag === "script" && this.#block.depth === 0 && !this.logicDepth) this.#addScript({ start: at, end: at });
  }

  onclosetag(start: number, end: number): void {
    if (this.#script) this.#script.end = start - "</".length;
    else if (this.#block.depth > 0 && this.#text.slice(start, end) === this.#block.tag) this.#block.depth--;
    this.#script = undefined;
    this.isInRawText = false;
    this.foreignBlock = undefined;
  }

  #addScript(content: Span): Script {
    const script = { ...content, attributes: this.#attributes };
    this.scripts.push(script);
    return script;
  }

  onattribend(): void {}
  onattribentity(): void {}
  oncdata(): void {}
  oncomment(): void {}
  ondeclaration(): void {}
  onend(): void {}
  onprocessinginstruction(): void {}
  ontext(): void {}
  ontextentity(): void {}
}

/** The scripts in the markup from an offset on. Expressions are blanked first, or `{a<b}` would open a tag. */
export function scriptsOf(text: string, from: number, kind: ComponentKind): Script[] {
  const collector = new ScriptCollector(text, kind);
  const tokenizer = new Tokenizer({ decodeEntities: false, recognizeSelfClosing: true }, collector);
  let fed = 0;
  const feed = (chunk: string): void => {
    tokenizer.write(chunk);
    fed += chunk.length;
  };
  const feedUpTo = (end: number): void => feed(text.slice(fed, Math.max(fed, end)));
  const blankUpTo = (end: number): void => feed("_".repeat(Math.max(0, end - fed)));
  blankUpTo(from);
  for (const { 0: mark, index } of text.matchAll(TURNING_POINT)) {
    if (index < fed) continue;
    feedUpTo(mark === ">" ? index + 1 : index);
    if (collector.isInRawText) continue;
    if (kind === "svelte") collector.logicDepth += depthChangeAt(text, index);
    if (collector.foreignBlock) blankUpTo(text.indexOf(`</${collector.foreignBlock}`, fed));
    else if (mark === "{") blankUpTo(endOfExpression(text, index, kind) ?? index);
    else if (mark === "<!--") feedUpTo(text.indexOf("-->", index));
  }
  feed(text.slice(fed));
  tokenizer.end();
  return collector.scripts;
}
