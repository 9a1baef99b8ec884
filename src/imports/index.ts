export { attachPathSegmentsInDirectory } from "./fns/attachPathSegmentsInDirectory";
export { checkImports } from "./fns/checkImports";
export { convertImportPaths } from "./fns/convertImportPaths";
export { convertImportsAliasToRelative } from "./fns/convertImportsAliasToRelative";
export { convertImportsExt } from "./fns/convertImportsExt";
export { convertStringAliasRelative } from "./fns/convertStringAliasRelative";
export { fixImports } from "./fns/fixImports";
export { getFileImportsExports } from "./fns/getFileImportsExports";
export { moveFiles } from "./fns/moveFiles";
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
