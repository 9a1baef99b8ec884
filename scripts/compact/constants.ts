import { mentionsIn, type Node, type Step } from "./syntax";

/** Rollup adds `$1` to a name that two modules use. No local variable is named so. */
const CONSTANT_NAME = /^[A-Z][A-Z\d_]+(\$\w+)?$/;

/** Puts values in place of the names of top-level constants: numbers and patterns, whose repeats compress well. */
export const inlineConstants: Step = (output, program) => {
  const mentions = mentionsIn(program);
  const numbers = new Map<string, string>();
  for (const statement of program.body as Node[]) {
    if (statement.kind !== "const" || statement.declarations.length > 1) continue;
    const [{ id, init }] = statement.declarations;
    if (!CONSTANT_NAME.test(id.name)) continue;
    const others = mentions.get(id.name)?.filter(([mention]) => mention !== id) ?? [];
    const uses = others.filter(([, parent]) => !parent.shorthand && parent.type !== "ExportSpecifier");

    const number = typeof init.value === "number" ? init.raw : numbers.get(init.name);
    // A sticky pattern keeps its position between calls, so it has to stay one object.
    const pattern = init.regex && !init.regex.flags.includes("y") ? init.raw : undefined;
    if (!uses.length || !(number ?? pattern)) continue;
    if (number) numbers.set(id.name, number);
    for (const [mention] of uses) output.overwrite(mention.start, mention.end, number ?? pattern);
    if (uses.length === others.length) output.remove(statement.start, statement.end + 1);
  }
};
