import {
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

// For a bundler's `path` alias. A package that takes the whole object keeps all that the object leads to,
// so this one leads neither to win32 nor to the glob matcher.

const rules = {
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
  // The name under which path-browserify has it.
  _makeLong: toNamespacedPath,
};

type BrowserPath = typeof rules & { readonly posix: BrowserPath; readonly win32: null };

export default /* @__PURE__ */ Object.assign(rules, { posix: rules, win32: null }) as BrowserPath;
