import MagicString from "magic-string";

export interface Node {
  type: string;
  start: number;
  end: number;
  // biome-ignore lint/suspicious/noExplicitAny: the children of a node depend on its type
  [child: string]: any;
}

/** A rewrite of a chunk. */
export type Step = (output: MagicString, program: Node) => void;

export function apply(step: Step, code: string, parse: (code: string) => Node): string {
  const output = new MagicString(code);
  step(output, parse(code));
  return output.toString();
}

/** Every node below this one, each with the node that holds it. Outer ones come first. */
export function descendants(parent: Node): [node: Node, parent: Node][] {
  const children: Node[] = Object.values(parent)
    .flat()
    .filter((child) => child?.type);
  return children.flatMap((child): [Node, Node][] => [[child, parent], ...descendants(child)]);
}

/** Whether the node is the name of a variable, and not that of a property. */
export function isVariable(node: Node, parent: Node): boolean {
  const isKey = !parent.computed && !parent.shorthand && (parent.key === node || parent.property === node);
  return node.type === "Identifier" && !isKey;
}

/** Each mention of a variable, by its name. */
export function mentionsIn(root: Node): Map<string, [mention: Node, parent: Node][]> {
  const found = new Map<string, [Node, Node][]>();
  for (const [node, parent] of descendants(root)) {
    if (isVariable(node, parent)) found.set(node.name, [...(found.get(node.name) ?? []), [node, parent]]);
  }
  return found;
}
