import * as url from "../../flavors/url/url";
import { aliasSymbolOf, extensionOf, packageNameOf, pathTypeOf } from "../specifier";
import type { ImportExportInfo, PathType } from "../types";
import { bindingsOf, isTypeOnly } from "./bindings";
import type { Statement } from "./statements";

const SOURCE_OF_OUTPUT: Record<string, string> = { ".js": ".ts", ".jsx": ".tsx", ".mjs": ".mts", ".cjs": ".cts" };

function writtenExtension(source: string, pathType: PathType): string {
  if (pathType === "module") return url.extname(source);
  const [path] = source.split("?", 1);
  // The dot in `lodash.get` or `@scope/a.b` is part of a package's name.
  const isPackageName = pathType === "bare" && packageNameOf(path) === path;
  return isPackageName ? "" : extensionOf(path);
}

function describeSource(source: string): Partial<ImportExportInfo> {
  const pathType = pathTypeOf(source);
  const importExt = writtenExtension(source, pathType);
  let realFileExt = "";
  if (pathType === "module") realFileExt = importExt;
  if (pathType === "relative" || pathType === "absolute") realFileExt = SOURCE_OF_OUTPUT[importExt] ?? importExt;
  return { source, pathType, pathTypeSymbol: aliasSymbolOf(source), importExt, realFileExt };
}

export function recordOf({ node, source }: Statement, code: string): ImportExportInfo {
  const written = code.slice(node.start, node.end);
  // In code without semicolons, the one that guards the next line belongs to this statement.
  const statement = written.endsWith(";") ? written.slice(0, -1).trimEnd() : written;
  return {
    statement,
    type: node.type === "ImportExpression" || node.type === "TSImportType" ? "dynamic" : "static",
    kind: node.type.startsWith("Export") ? "export" : "import",
    ...(source && describeSource(source.value)),
    isTypeOnly: isTypeOnly(node),
    specifiers: bindingsOf(node),
    start: node.start,
    end: node.start + statement.length,
  };
}
