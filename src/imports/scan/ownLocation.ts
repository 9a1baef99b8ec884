import type { Node, Span } from "oxc-parser";
import { computed, type Reference } from "../reference";
import { isOwnUrl, makesRequire, nameOf } from "./callee";

const OWN_LOCATION = /^(__|import\.meta\.)(dirname|filename)$|^import\.meta\.url$/;
const EXPORTED = /export\s+\w+\s+$/;
const CONTEXT = 20;

/** Whether the uses inside a node are read as something else: as a `require`, a URL or a variable with its own uses. */
function accountsFor(node: Node, code: string): boolean {
  if (node.type !== "VariableDeclarator") return makesRequire(node) || isOwnUrl(node);
  const isExported = EXPORTED.test(code.slice(Math.max(0, node.start - CONTEXT), node.start));
  return OWN_LOCATION.test(nameOf(node.id) ?? "") && !isExported;
}

/** Returns a visitor that finds where code reads its own location. It must see each node right before its contents. */
export function ownLocationFinder(code: string): (node: Node) => Reference | undefined {
  let skipped: Span = { start: 0, end: 0 };
  return (node) => {
    if (node.start >= skipped.start && node.end <= skipped.end) return undefined;
    if (accountsFor(node, code)) skipped = node;
    const isName = node.type === "Identifier" || node.type === "MemberExpression";
    return isName && OWN_LOCATION.test(nameOf(node) ?? "") ? { ...computed(node, code), form: "location" } : undefined;
  };
}
