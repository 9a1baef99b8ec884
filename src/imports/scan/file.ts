import { type NamedFile, readSource, type Source } from "../disk/read";
import { codeOf } from "../errors";
import type { Findings } from "../report/findings";
import { parseSource } from "./parser";
import type { Reference } from "./reference";
import { scanSource } from "./source";
import { findLiterals } from "./statements";

/** The errors that a file's content causes. Any other, such as a file that cannot be opened, ends the run. */
const UNPARSED_CODES = ["ERR_SOURCE_SYNTAX", "ERR_SOURCE_LIMIT", "ERR_SOURCE_UNREADABLE", "ERR_FS_FILE_TOO_LARGE"];

/** A file's text, and the references in it in source order. */
export interface ScannedFile extends NamedFile {
  source: Source;
  references: Reference[];
}

/** Finds every reference in a source file. A file that does not parse is reported. */
export function scanFile(file: NamedFile, findings: Findings): ScannedFile | undefined {
  try {
    const source = readSource(file);
    return { path: file.path, name: file.name, source, references: scanSource(source.text, file.name) };
  } catch (error) {
    if (!UNPARSED_CODES.includes(codeOf(error))) throw error;
    const { reason, line, cause } = error as { reason?: string; line?: number; cause?: Error };
    findings.add("unparsed", file.path, reason ?? cause?.message ?? "", line);
    return undefined;
  }
}

/** Finds only `import` and `export`, as pathkit does. It throws if the file does not parse. */
export function scanStatements(file: NamedFile): ScannedFile {
  const source = readSource(file);
  const literals = findLiterals(parseSource(source.text, file.name), source.text);
  return { ...file, source, references: literals.map((literal) => ({ ...literal, form: "module" })) };
}
