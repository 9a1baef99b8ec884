export { format } from "../../features/fields/formatUrl";
export { parse } from "../../features/fields/parseUrl";
export { matchesUrlGlob as matchesGlob } from "../../features/globs/match";
export {
  basename,
  delimiter,
  dirname,
  extname,
  isAbsolute,
  join,
  normalize,
  relative,
  resolve,
  sep,
  toNamespacedPath,
} from "../../flavors/url/url";
