import { descendants, type Node, type Step } from "./syntax";

/** Writes templates as sums, which are shorter. One of the first two terms has to be text, or `+` might add. */
export const useSums: Step = (output, program) => {
  for (const [node, parent] of descendants(program)) {
    if (node.type !== "TemplateLiteral" || parent.type === "TaggedTemplateExpression") continue;
    const texts: string[] = node.quasis.map(({ value }: Node) => value.cooked);
    if (!texts[0] && !texts[1]) continue;
    let at = node.start;
    for (const [index, text] of texts.entries()) {
      const expression = node.expressions[index];
      const terms = [index ? ")" : "", text && JSON.stringify(text), expression ? "(" : ""].filter(Boolean).join("+");
      output.overwrite(at, expression?.start ?? node.end, `${index ? "" : "("}${terms}${expression ? "" : ")"}`);
      at = expression?.end;
    }
  }
};
