import type { Node, Program, Span } from "oxc-parser";

/** A node that imports or exports, and the literal that names the other module, if there is one. */
export interface Statement {
  node: Node;
  source?: Span & { value: string };
}

function literalOf(node: Node | null): Statement["source"] {
  if (node?.type === "Literal" && typeof node.value === "string") return { ...node, value: node.value };
  if (node?.type !== "TemplateLiteral" || node.expressions.length > 0) return undefined;
  return { start: node.start, end: node.end, value: node.quasis[0].value.cooked ?? "" };
}

function statementOf(node: Node): Statement | undefined {
  switch (node.type) {
    case "ImportDeclaration":
    case "ExportAllDeclaration":
    case "ExportNamedDeclaration":
      return { node, source: literalOf(node.source) };
    case "ExportDefaultDeclaration":
      return { node };
    case "ImportExpression":
    case "TSImportType": {
      const source = literalOf(node.source);
      return source && { node, source };
    }
    case "TSImportEqualsDeclaration": {
      const reference = node.moduleReference;
      return reference.type === "TSExternalModuleReference"
        ? { node, source: literalOf(reference.expression) }
        : undefined;
    }
    default:
      return undefined;
  }
}

/** Where the words `import` and `export` stand, as keywords or not. */
function keywordOffsets(code: string): number[] {
  const offsets: number[] = [];
  for (let at = code.indexOf("port"); at >= 0; at = code.indexOf("port", at + 1)) {
    if (code.startsWith("im", at - 2) || code.startsWith("ex", at - 2)) offsets.push(at);
  }
  return offsets;
}

function holdsAny({ start, end }: Span, offsets: readonly number[]): boolean {
  let low = 0;
  let high = offsets.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (offsets[middle] < start) low = middle + 1;
    else high = middle;
  }
  return offsets[low] < end;
}

/** Every import and export of a program, in source order. */
export function findStatements(program: Program, code: string): Statement[] {
  const offsets = keywordOffsets(code);
  const found: Statement[] = [];
  // A list of work, not recursion: a long chain of `+` nests as deep as it is long.
  const pending: object[] = [program.body];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const node = next as Node;
    // A keyword cannot hold an escape, so a function body without either word holds no statement.
    if (node.type === "BlockStatement" && !holdsAny(node, offsets)) continue;
    const statement = statementOf(node);
    if (statement) found.push(statement);
    if (node.type === "ImportDeclaration" || node.type === "Literal") continue;
    for (const child of Object.values(next)) {
      if (typeof child === "object" && child) pending.push(child);
    }
  }
  return found.sort((a, b) => a.node.start - b.node.start);
}
