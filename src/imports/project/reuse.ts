import type { Scope } from "../config/scope";
import type { Convert } from "./run";
import type { FileContext, View } from "./view";

/**
 * Gives each file a rule, and works out once what neighbours import alike. Files come folder by folder, so
 * only the last scope's results are kept.
 */
export function reusing(view: View, ruleFor: (context: FileContext) => Convert): (file: string) => Convert {
  let scope: Scope | undefined;
  const results = new Map<string, ReturnType<Convert>>();
  return (file) => {
    const context = view(file);
    if (context.scope !== scope) results.clear();
    scope = context.scope;
    const convert = ruleFor(context);
    return (reference, tell) => {
      const { form, pattern, value } = reference;
      // A package's name means the package only in the file of that name.
      if (form !== "module" || pattern || scope?.isPackage?.(value)) return convert(reference, tell);
      if (results.has(value)) return results.get(value);
      let hasFindings = false;
      const result = convert(reference, (kind, message) => {
        hasFindings = true;
        tell(kind, message);
      });
      if (!hasFindings) results.set(value, result);
      return result;
    };
  };
}
