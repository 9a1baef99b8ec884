export {
  type AttachPathSegmentsInDirectoryOptions,
  attachPathSegmentsInDirectory,
} from "./fns/attachPathSegmentsInDirectory";
export { checkImports } from "./fns/checkImports";
export { type ConvertImportPathsOptions, convertImportPaths } from "./fns/convertImportPaths";
export {
  type ConvertImportsAliasToRelativeOptions,
  convertImportsAliasToRelative,
} from "./fns/convertImportsAliasToRelative";
export { type ConvertImportsExtOptions, convertImportsExt } from "./fns/convertImportsExt";
export { type ConvertStringAliasRelativeOptions, convertStringAliasRelative } from "./fns/convertStringAliasRelative";
export { type FixImportsOptions, fixImports } from "./fns/fixImports";
export { getFileImportsExports } from "./fns/getFileImportsExports";
export { type MoveFilesOptions, moveFiles } from "./fns/moveFiles";
export { normalizeQuotes } from "./fns/normalizeQuotes";
export { rewriteImports } from "./fns/rewriteImports";
export {
  type StripPathSegmentsInDirectoryOptions,
  stripPathSegmentsInDirectory,
} from "./fns/stripPathSegmentsInDirectory";
export type {
  FileChanges,
  Finding,
  FolderOptions,
  GetFileImportsExportsOptions,
  ImportExportInfo,
  ImportExportSpecifier,
  ImportExtType,
  NoteKind,
  PathExtFilter,
  ProblemKind,
  ProjectOptions,
  ProjectReport,
  SourceOptions,
} from "./types";
