export { matchesPosixGlob as matchesGlob } from "../../flavors/glob";
export {
  basename,
  delimiter,
  dirname,
  extname,
  format,
  isAbsolute,
  join,
  normalize,
  parse,
  relative,
  resolve,
  sep,
  toNamespacedPath,
} from "../../flavors/posix";
