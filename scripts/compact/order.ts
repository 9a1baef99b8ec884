import { mentionsIn, type Node, type Step } from "./syntax";

/**
 * Moves to the end the functions that are only exported. A bundle keeps few of them, and pays for each gap that
 * the others leave between the declarations that it does keep.
 */
export const moveLeavesLast: Step = (output, program) => {
  const mentions = mentionsIn(program);
  const exports = (program.body as Node[]).find(({ type }) => type === "ExportNamedDeclaration");
  if (!exports) return;
  for (const { start, end, declarations } of program.body as Node[]) {
    if (declarations?.length !== 1) continue;
    const [{ id }] = declarations;
    const isLeaf = mentions.get(id.name)?.every(([mention]) => mention === id || mention.start > exports.start);
    if (isLeaf) output.remove(start, end).appendLeft(exports.start, `${output.original.slice(start, end)}\n`);
  }
};
