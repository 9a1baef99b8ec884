export { matchesWindowsGlob as matchesGlob } from "../../features/globs/match";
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
} from "../../flavors/windows/win32";
