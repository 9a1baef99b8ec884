export { addExt } from "./fns/addExt";
export { attachPathSegments } from "./fns/attachPathSegments";
export { basename } from "./fns/basename";
export { changeExt } from "./fns/changeExt";
export { commonPath } from "./fns/commonPath";
export { cwd } from "./fns/cwd";
export { defaultExt } from "./fns/defaultExt";
export { delimiter } from "./fns/delimiter";
export { detectFlavor } from "./fns/detectFlavor";
export { dirname } from "./fns/dirname";
export { extname } from "./fns/extname";
export { filename } from "./fns/filename";
export { findAliasMatch } from "./fns/findAliasMatch";
export { format } from "./fns/format";
export { formatPart } from "./fns/formatPart";
export { fromUrl } from "./fns/fromUrl";
export { isAbsolute } from "./fns/isAbsolute";
export { isFS } from "./fns/isFS";
export { isInside } from "./fns/isInside";
export { isPosix } from "./fns/isPosix";
export { isReservedOnWindows } from "./fns/isReservedOnWindows";
export { isSame } from "./fns/isSame";
export { isUnc } from "./fns/isUnc";
export { isUrl } from "./fns/isUrl";
export { isWindows } from "./fns/isWindows";
export { join } from "./fns/join";
export { joinInside } from "./fns/joinInside";
export { joinSafe } from "./fns/joinSafe";
export { matchesGlob } from "./fns/matchesGlob";
export { normalize } from "./fns/normalize";
export { normalizeAliases } from "./fns/normalizeAliases";
export { normalizeSafe } from "./fns/normalizeSafe";
export { normalizeTrim } from "./fns/normalizeTrim";
export { normalizeWindowsPath } from "./fns/normalizeWindowsPath";
export { parse } from "./fns/parse";
export { relative } from "./fns/relative";
export { removeExt } from "./fns/removeExt";
export { resolve } from "./fns/resolve";
export { resolveAlias } from "./fns/resolveAlias";
export { reverseResolveAlias } from "./fns/reverseResolveAlias";
export { segments } from "./fns/segments";
export { sep } from "./fns/sep";
export { stripPathSegments } from "./fns/stripPathSegments";
export { toNamespacedPath } from "./fns/toNamespacedPath";
export { toSpecifier } from "./fns/toSpecifier";
export { toUnix } from "./fns/toUnix";
export { toUrl } from "./fns/toUrl";
export { toUrlString } from "./fns/toUrlString";
export { trimExt } from "./fns/trimExt";
export { withName } from "./fns/withName";
export type {
  CompareOptions,
  ExtOptions,
  Flavor,
  FormatFields,
  GlobOptions,
  Options,
  ParsedPath,
  PathInput,
} from "./utils/types";
