// Two rewrites that a user's minifier does not make, so that the source can read well at no cost in bytes.
import MagicString from "magic-string";

interface Node {
  type: string;
  start: number;
  end: number;
  // biome-ignore lint/suspicious/noExplicitAny: the children of a node depend on its type
  [child: string]: any;
}

/** Rollup adds `$1` to a name that two modules use. */
const CONSTANT_NAME = /^[A-Z][A-Z\d_]+(\$\w+)?$/;

/** Each mention of a constant's name, with the node that holds it. */
function findMentions(node: Node, found = new Map<string, [mention: Node, parent: Node][]>()) {
  for (const child of Object.values(node).flat()) {
    if (!child?.type) continue;
    if (child.type !== "Identifier") findMentions(child, found);
    else if (CONSTANT_NAME.test(child.name)) found.set(child.name, [...(found.get(child.name) ?? []), [child, node]]);
  }
  return found;
}

/** Whether a literal can stand where the name does. */
function isValue(mention: Node, parent: Node): boolean {
  const isKey = !parent.computed && (parent.key === mention || parent.property === mention);
  return !isKey && !parent.shorthand && parent.id !== mention && parent.type !== "ExportSpecifier";
}

/** Puts values in place of the names of top-level constants: numbers everywhere, and patterns that are used once. */
function inlineConstants(output: MagicString, program: Node): void {
  const mentions = findMentions(program);
  const numbers = new Map<string, string>();
  for (const statement of program.body as Node[]) {
    if (statement.kind !== "const" || statement.declarations.length > 1) continue;
    const [{ id, init }] = statement.declarations;
    const others = mentions.get(id.name)?.filter(([mention]) => mention !== id) ?? [];
    const uses = others.filter(([mention, parent]) => isValue(mention, parent));

    const number = typeof init.value === "number" ? init.raw : numbers.get(init.name);
    // A sticky pattern keeps its position between calls, so it has to stay one object.
    const pattern = others.length === 1 && init.regex && !init.regex.flags.includes("y") ? init.raw : undefined;
    if (!uses.length || !(number ?? pattern)) continue;
    if (number) numbers.set(id.name, number);
    for (const [mention] of uses) output.overwrite(mention.start, mention.end, number ?? pattern);
    if (uses.length === others.length) output.remove(statement.start, statement.end + 1);
  }
}

/**
 * Turns top-level functions into constants. They are shorter, and V8 need not check on each call that they
 * have not been reassigned. None may use `this`, or be needed on load above its declaration.
 */
function useArrows(output: MagicString, program: Node): void {
  for (const { type, start, end, id, body, generator, async } of program.body as Node[]) {
    if (type !== "FunctionDeclaration" || generator || async) continue;
    output.overwrite(start, id.end, `const ${id.name} = `).appendLeft(body.start, "=> ").appendLeft(end, ";");
  }
}

export function compactChunk(code: string, program: Node): string {
  const output = new MagicString(code);
  inlineConstants(output, program);
  useArrows(output, program);
  return output.toString();
}
