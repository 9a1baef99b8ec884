export { matchesUrlGlob as matchesGlob } from "../../flavors/glob";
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
} from "../../flavors/url";
export { format } from "../../flavors/urlFormat";
export { parse } from "../../flavors/urlParse";
