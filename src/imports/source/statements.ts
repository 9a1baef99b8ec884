import type { Node, ParseResult, Span } from "oxc-parser";
import { countWithin, keywordOffsets } from "./keywords";

/** A specifier, and the span of the literal that spells it, quotes included. */
export interface Literal extends Span {
  value: string;
}

/** A node that imports or exports, and the literal that names the other module, if there is one. */
export interface Statement {
  node: Node;
  source?: Literal;
}

function literalOf(node: Node | null): Literal | undefined {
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

/** Every import and export of a program, in source order. */
export function findStatements({ program }: ParseResult, code: string): Statement[] {
  const offsets = keywordOffsets(code);
  const found: Statement[] = [];
  // A list of work, not recursion: a long chain of `+` nests as deep as it is long.
  const pending: object[] = [program.body];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const node = next as Node;
    // A function body without either word holds no statement.
    if (node.type === "BlockStatement" && countWithin(node, offsets) === 0) continue;
    const statement = statementOf(node);
    if (statement) found.push(statement);
    if (node.type === "ImportDeclaration" || node.type === "Literal") continue;
    for (const child of Object.values(next)) {
      if (typeof child === "object" && child) pending.push(child);
    }
  }
  return found.sort((a, b) => a.node.start - b.node.start);
}
