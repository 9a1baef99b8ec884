import { isResolved } from "../links/link";
import { readReference, tellFaults, tellMiscased } from "./inspect";
import type { Convert } from "./run";
import type { FileContext } from "./view";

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
