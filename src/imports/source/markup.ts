import { Tokenizer } from "htmlparser2";
import type { Span } from "oxc-parser";
import { Tokens } from "./tokens";

export type ComponentKind = "vue" | "svelte" | "astro";

/** A `<script>` element. The span is its content, which ends at -1 if the element is never closed. */
export interface Script extends Span {
  /** The span of each attribute's value, without its quotes. */
  attributes: Map<string, Span>;
}

const COMMENT_OR_EXPRESSION = /<!--|\{/g;
const RAW_TEXT_ELEMENTS = ["script", "style"];
/** The sign of a Svelte block, as in `{/if}`, which is no part of the expression. */
const BLOCK_SIGN = /\s*[#:@]|\s*\/(?![/*])|/y;

/** The end of the `{…}` that opens at `start`, if it closes. */
function endOfExpression(text: string, start: number, kind: ComponentKind): number | undefined {
  if (kind === "vue") {
    const close = text[start + 1] === "{" ? text.indexOf("}}", start) : -1;
    return close < 0 ? undefined : close + 2;
  }
  BLOCK_SIGN.lastIndex = start + 1;
  BLOCK_SIGN.test(text);
  const token = new Tokens(text, BLOCK_SIGN.lastIndex);
  token.brackets.push("{");
  while (token.next()) if (token.brackets.length === 0) return token.end;
  return undefined;
}

/** Collects the scripts of a component from the tokenizer's events. */
class ScriptCollector {
  readonly scripts: Script[] = [];
  /** Whether the tokenizer is inside a script or a style, where braces mean something else. */
  isInRawText = false;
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
    else if (tag === "script") this.#script = this.#addScript({ start: at + 1, end: -1 });
    else if (this.#kind === "vue" || tag === "svelte:head") this.#block = { tag, depth: 1 };
  }

  onselfclosingtag(at: number): void {
    if (this.#tag === "script" && this.#block.depth === 0) this.#addScript({ start: at, end: at });
  }

  onclosetag(start: number, end: number): void {
    if (this.#script) this.#script.end = start - "</".length;
    else if (this.#block.depth > 0 && this.#text.slice(start, end) === this.#block.tag) this.#block.depth--;
    this.#script = undefined;
    this.isInRawText = false;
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
  feed(" ".repeat(from));
  for (const { 0: opener, index } of text.matchAll(COMMENT_OR_EXPRESSION)) {
    if (index < fed) continue;
    feed(text.slice(fed, index));
    if (collector.isInRawText) continue;
    if (opener === "{") feed("_".repeat((endOfExpression(text, index, kind) ?? index) - index));
    else feed(text.slice(index, Math.max(index, text.indexOf("-->", index))));
  }
  feed(text.slice(fed));
  tokenizer.end();
  return collector.scripts;
}
