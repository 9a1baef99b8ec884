import { isBuiltin } from "node:module";
import { detached } from "../memo";
import type { FindingList, Report } from "../report/findings";
import { textOf } from "../resolve/resolution";
import type { Rule } from "../rules/rule";
import type { ScannedFile } from "../scan/file";
import { lineCounter } from "../scan/lines";
import { type Reference, shownAs } from "../scan/reference";
import type { FileChanges } from "../types";
import { type Edit, editReference } from "./literal";

/** The `#` that starts an alias is not a fragment. */
const READ_DIFFERENTLY = /(?!^)#|[?%]/;

export interface FileEdits {
  edits: Edit[];
  changes: FileChanges["changes"];
}

/** Reports the side effects that a new path may have. */
function reportRisks(reference: Reference, path: string, value: string, report: Report): void {
  if (reference.form !== "url" && READ_DIFFERENTLY.test(path)) {
    report("ambiguous", `Node's ESM and bundlers read the #, ? or % in ${value} differently`);
  }
  if (isBuiltin(reference.value)) report("ambiguous", `this was taken for ${value}, and not for Node's own module`);
  if (reference.pattern?.kind === "glob") report("ambiguous", "the keys of the glob's result change with its spelling");
}

/** Applies a rule to each reference of a file, and returns the edits that it asks for. */
export function editsOf({ path, source, references }: ScannedFile, rule: Rule, findings: FindingList): FileEdits {
  const result: FileEdits = { edits: [], changes: [] };
  const lineAt = lineCounter(source.text);
  for (const reference of references) {
    const from = shownAs(reference, reference.value);
    const report: Report = (kind, message) => findings.add(kind, path, message, lineAt(reference.start), from);
    const next = rule(reference, report);
    if (!next || textOf(next) === reference.value) continue;
    const value = textOf(next);
    if (reference.form === "mention") {
      report("left", `markup and styles are not changed: this should become ${value}`);
      continue;
    }
    reportRisks(reference, next.path, value, report);
    const edit = editReference(reference, value, source.text, source.canEncode);
    if (!edit) {
      report("left", `${value} cannot be written here without an escape`);
      continue;
    }
    result.edits.push(edit);
    result.changes.push({ from: detached(from), to: detached(shownAs(reference, value)) });
  }
  return result;
}
