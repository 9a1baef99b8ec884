import { assertString } from "../../utils/errors";
import { count, listOf, oneOf, optional, readOptions, SOURCE_CHECKS } from "../options";
import { parseSource } from "../scan/parser";
import { recordOf } from "../scan/record";
import { findStatements } from "../scan/statements";
import type { GetFileImportsExportsOptions, ImportExportInfo } from "../types";

/**
 * Lists the imports and exports of JavaScript or TypeScript source, in source order. With `pathTypes`, exports
 * that have no `from` are left out.
 * @param code The text of a file, not its path.
 * @throws `ERR_SOURCE_SYNTAX` if the code has a syntax error, and `ERR_SOURCE_LIMIT` if it exceeds a limit.
 * @example
 * getFileImportsExports('import a from "@/a"; import("b")').map((record) => record.pathType) // => ["alias", "bare"]
 */
export function getFileImportsExports(code: string, options?: GetFileImportsExportsOptions | null): ImportExportInfo[] {
  assertString(code);
  const given = readOptions(options, {
    ...SOURCE_CHECKS,
    kind: optional(oneOf("import", "export", "all")),
    pathTypes: optional(listOf(oneOf("alias", "relative", "absolute", "bare", "module"))),
    limitPerType: optional(count),
  });
  const { kind = "all", pathTypes, limitPerType, filename } = given;
  const seen = new Map<string, number>();
  return findStatements(parseSource(code, filename), code)
    .map((statement) => recordOf(statement, code))
    .filter((record) => {
      if (kind !== "all" && record.kind !== kind) return false;
      if (pathTypes && !(record.pathType && pathTypes.includes(record.pathType))) return false;
      const group = `${record.kind} ${record.pathType}`;
      const earlier = seen.get(group) ?? 0;
      seen.set(group, earlier + 1);
      // As in pathkit, 0 means no limit.
      return !limitPerType || earlier < limitPerType;
    });
}
