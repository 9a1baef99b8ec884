import MagicString from "magic-string";
import { descendants, mentionsIn, type Node, type Step } from "./syntax";

/** An expression of this many nodes compresses as well as a call. */
const SMALL = 8;
const NOT_MOVABLE = /Function|Assignment|Update/;
const BRANCH = /Logical|Conditional|Chain/;
const PLAIN_VALUE = /^(Identifier|Literal)$/;

/**
 * Turns top-level functions into constants. They are shorter, and V8 need not check on each call that they
 * have not been reassigned. None may use `this`, or be needed on load above its declaration.
 */
export const useArrows: Step = (output, program) => {
  for (const { type, start, end, id, body, generator, async } of program.body as Node[]) {
    if (type !== "FunctionDeclaration" || generator || async) continue;
    output.overwrite(start, id.end, `const ${id.name} = `).appendLeft(body.start, "=> ").appendLeft(end, ";");
  }
};

/** The names that some function declares, and which may so hide a top-level one. */
function localNames(program: Node): Set<string> {
  const declared = descendants(program).flatMap(([node, parent]) => {
    if (node.type === "VariableDeclaration" && parent !== program) return node.declarations.map(({ id }: Node) => id);
    return node.params ?? (node.param ? [node.param] : []);
  });
  return new Set(mentionsIn({ ...program, body: declared }).keys());
}

/** The top-level arrows that are one expression, which means the same anywhere, and are small or called once. */
function findInlinable(program: Node): Map<string, Node> {
  const mentions = mentionsIn(program);
  const locals = localNames(program);
  const found = new Map<string, Node>();
  for (const { id, init } of (program.body as Node[]).flatMap(({ declarations = [] }) => declarations)) {
    if (!init?.expression || !init.params?.every(({ type }: Node) => type === "Identifier")) continue;
    const nodes = descendants({ ...init, params: [] });
    const own = init.params.map(({ name }: Node) => name);
    const outer = [id.name, ...mentionsIn(init).keys()].filter((name) => !own.includes(name));
    if (outer.some((name) => locals.has(name))) continue;
    if (nodes.some(([node]) => NOT_MOVABLE.test(node.type) || node.shorthand)) continue;
    if (nodes.length <= SMALL || mentions.get(id.name)?.length === 2) found.set(id.name, init);
  }
  return found;
}

/**
 * Writes such functions out where they are called with names and literals, which can be read at any time and
 * any number of times. A lone argument may be any expression, if the function always reads it exactly once.
 */
export const inlineFunctions: Step = (output, program) => {
  const inlinable = findInlinable(program);
  const textOf = (node?: Node) => (node ? `(${output.original.slice(node.start, node.end)})` : "(void 0)");
  let doneUpTo = 0;
  for (const [call] of descendants(program).sort(([a], [b]) => a.start - b.start)) {
    const fn = call.type === "CallExpression" && call.start >= doneUpTo && inlinable.get(call.callee.name);
    if (!fn) continue;
    const mentions = mentionsIn({ ...fn, params: [] });
    const isReadOnce = fn.params.length === 1 && mentions.get(fn.params[0].name)?.length === 1;
    const takesAnything = isReadOnce && !descendants(fn).some(([{ type }]) => BRANCH.test(type));
    if (
      !call.arguments.every(({ type }: Node) => PLAIN_VALUE.test(type) || (takesAnything && type !== "SpreadElement"))
    )
      continue;

    const body = new MagicString(output.original);
    for (const [index, { name }] of (fn.params as Node[]).entries()) {
      for (const [{ start, end }] of mentions.get(name) ?? [])
        body.overwrite(start, end, textOf(call.arguments[index]));
    }
    output.overwrite(call.start, call.end, `(${body.slice(fn.body.start, fn.body.end)})`);
    doneUpTo = call.end;
  }
};
