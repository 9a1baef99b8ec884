import type { Convert } from "../plan/plan";
import { readReference, tellFaults, tellMiscased } from "../resolve/inspect";
import { isResolved } from "../resolve/resolution";
import type { FileContext } from "../resolve/view";

/** The rule that changes nothing and tells every fault. */
export function checker(context: FileContext): Convert {
  return (reference, tell) => {
    if (reference.form === "url" || reference.form === "mention") return undefined;
    const reading = readReference(reference, context);
    if (reading.isMiscased && isResolved(reading.link)) tellMiscased(reading.link, tell);
    tellFaults(reference, reading, context, tell);
    return undefined;
  };
}
