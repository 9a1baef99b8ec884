import type { Span } from "oxc-parser";
import { type FileType, fileTypeOf } from "../../disk/names";
import type { StyleLanguage } from "../../reference";
import { blanked, withoutCode } from "../markdown";
import { frontmatterOf } from "../markup";

/** A part of a file in one language. Whatever it contains of other languages is blanked. */
export interface Region {
  /** A `module` is an inline module script of a page. */
  language: "style" | "markup" | "markdown" | "script" | "module";
  text: string;
  offset: number;
  stylesheet?: StyleLanguage;
}

/** In a component, `<Script>` is another component. */
const RAW_ELEMENT =
  /<!--|<(?<tag>script|style|SCRIPT|STYLE)(?<attributes>\s(?:[^<>"']|"[^"]{0,200}"|'[^']{0,200}'){0,200})?>/g;
/** A tag that a page shows as text. */
const SHOWN_TAG = /&lt;[a-z](?:(?!&[lg]t;)[^<>]){0,500}&gt;/gi;
const LANGUAGE = /\b(?:lang|type)\s*=\s*["']?(?:text\/)?(?<name>\w+)/i;
const MODULE_TYPE = /\btype\s*=\s*["']?module\b/i;
/** With such an element, a page's URLs are not relative to its own folder. */
const OTHER_BASE = /<base\s[^<>]{0,200}\bhref\s*=\s*["']?(?!\.\/?["'\s>])[^"'\s>]/i;

function styleLanguageOf(name = ""): StyleLanguage {
  return /s[ac]ss$/i.test(name) ? "sass" : /less$/i.test(name) ? "less" : "css";
}

/** The `<script>` and `<style>` elements outside comments. Each span is an element's content. */
function rawElementsOf(text: string): (Span & { tag: string; attributes: string })[] {
  const elements = [];
  let readUpTo = 0;
  for (const { 0: opening, index, groups } of text.matchAll(RAW_ELEMENT)) {
    const { tag, attributes = "" } = groups ?? {};
    if (index < readUpTo || attributes.endsWith("/")) continue;
    const start = index + opening.length;
    readUpTo = text.indexOf(tag ? `</${tag}` : "-->", start);
    if (readUpTo < 0) break;
    if (tag) elements.push({ start, end: readUpTo, tag: tag.toLowerCase(), attributes });
  }
  return elements;
}

function regionsOfMarkup(text: string, type: FileType): Region[] {
  const elements = rawElementsOf(text);
  const inner = elements.flatMap(({ start, end, tag, attributes }): Region[] => {
    const region = { text: text.slice(start, end), offset: start };
    const stylesheet = styleLanguageOf(LANGUAGE.exec(attributes)?.groups?.name);
    if (tag === "style") return [{ ...region, language: "style", stylesheet }];
    if (type === "component") return [{ ...region, language: "script" }];
    return type === "page" && MODULE_TYPE.test(attributes) ? [{ ...region, language: "module" }] : [];
  });
  return [
    {
      language: "markup",
      text: blanked(text, elements).replace(SHOWN_TAG, (tag) => " ".repeat(tag.length)),
      offset: 0,
    },
    ...inner,
  ];
}

/** The regions of a file, by the type that its name has. */
export function regionsOf(text: string, name: string): Region[] {
  const type = fileTypeOf(name);
  switch (type) {
    case "stylesheet":
      return [{ language: "style", text, offset: 0, stylesheet: styleLanguageOf(name) }];
    case "script":
      return [{ language: "script", text, offset: 0 }];
    case "page":
      return OTHER_BASE.test(text) ? [] : regionsOfMarkup(text, type);
    case "component": {
      const frontmatter = name.toLowerCase().endsWith(".astro") ? frontmatterOf(text) : undefined;
      return regionsOfMarkup(frontmatter ? blanked(text, [frontmatter]) : text, type);
    }
    case "markdown": {
      const regions = regionsOfMarkup(withoutCode(text), type);
      return [{ ...regions[0], language: "markdown" }, ...regions];
    }
    default:
      return [];
  }
}
