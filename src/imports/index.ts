export { attachPathSegmentsInDirectory } from "./fns/attachPathSegmentsInDirectory";
export { convertImportPaths } from "./fns/convertImportPaths";
export { convertImportsAliasToRelative } from "./fns/convertImportsAliasToRelative";
export { convertImportsExt } from "./fns/convertImportsExt";
export { convertStringAliasRelative } from "./fns/convertStringAliasRelative";
export { getFileImportsExports } from "./fns/getFileImportsExports";
export { normalizeQuotes } from "./fns/normalizeQuotes";
export { rewriteImports } from "./fns/rewriteImports";
export { stripPathSegmentsInDirectory } from "./fns/stripPathSegmentsInDirectory";
export type {
  FileChanges,
  GetFileImportsExportsOptions,
  ImportExportInfo,
  ImportExportSpecifier,
  ImportExtType,
  PathExtFilter,
} from "./types";
