import type { Reference } from "../reference";

const HAS_NAMESPACE = /\s+as\s/y;
const MEMBER = /^(?!(s[ac]|c)ss["'])[$a-z_-]/i;
const IDENTIFIER = /^-?[a-z_\u0080-\uffff][\w\u0080-\uffff-]*$/i;

/** The last name of the path, without its extension and the `_` of a partial. */
function namespaceOf(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1).replace(/^_|\..*/g, "");
}

/** Whether a text refers to a variable, a function or a mixin of a namespace. */
function isUsed(namespace: string, text: string): boolean {
  return text
    .split(`${namespace}.`)
    .slice(1)
    .some((rest) => MEMBER.test(rest));
}

/** Whether another `@use` may have a namespace already. */
function isTaken(namespace: string, text: string): boolean {
  return [`${namespace}"`, `${namespace}'`, `${namespace}.`, `as ${namespace}`].some((sign) => text.includes(sign));
}

/**
 * Sass's `@use` takes its namespace from the path. If a new path would change one that matters, the old one is
 * written after it with `as`. `next` is the offset after the closing quote.
 */
export function keepingNamespace(reference: Reference, text: string, next: number): Reference {
  const { value, end, encode } = reference;
  HAS_NAMESPACE.lastIndex = next;
  if (!encode || HAS_NAMESPACE.test(text)) return reference;
  const encodeWithNamespace: typeof encode = (path, canEncode) => {
    const [old, fresh] = [namespaceOf(value), namespaceOf(path)];
    const matters = (): boolean => !IDENTIFIER.test(fresh) || isUsed(old, text) || isTaken(fresh, text);
    return encode(path, canEncode) + text.slice(end, next) + (old !== fresh && matters() ? ` as ${old}` : "");
  };
  return { ...reference, end: next, encode: encodeWithNamespace };
}
