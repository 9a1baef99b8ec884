/** A set of path rules. */
export type Flavor = "posix" | "win32" | "slash" | "url";

/** A path or URL: a string, a `URL`, or any object with a string `href`, such as the result of `parse`. */
export type PathInput = string | { readonly href: string };

// The flavors are spelled out here so that the compiler's error for a wrong one lists them.
/** The last argument of every function that takes a flavor. */
export interface Options {
  /** The rules to apply. `"auto"`, the default, reads `scheme://` and `file:/` as URLs and the rest as the host does. */
  flavor?: "posix" | "win32" | "slash" | "url" | "auto";
  /** Under `"auto"`, the flavor of text that is no URL. It stands in for the host's. */
  fallback?: "posix" | "win32" | "slash" | "url";
  /** An absolute folder that stands in for the host's working directory. */
  cwd?: PathInput;
  /** In a file path, let the first `?` start a query. */
  allowFileQuery?: boolean;
  /** In a file path, let the first `#` start a fragment. */
  allowFileHash?: boolean;
}

/** Options. `null`, and the index that `Array.prototype.map` passes in their place, mean none. */
export type OptionsArgument<T extends Options = Options> = T | number | null;

/** Paths, then options. A function has this as an overload, under which a wrong option gets a clear error. */
export type PathsThenOptions = [...paths: PathInput[], options: Options];

/** Any number of paths, then options if wanted. */
export type PathsAndOptions = PathInput[] | [...paths: PathInput[], options: Options];

/** The type of `sep` and `delimiter`: a function that takes a path, options, both or neither. */
export interface FlavorCharacter {
  (options?: Options | null): string;
  (path: PathInput, options?: OptionsArgument): string;
}

/** The options of the functions that compare paths. */
export interface CompareOptions extends Options {
  /** Ignore letter case even where the flavor does not. */
  ignoreCase?: boolean;
  /** Treat composed and decomposed accents as one, as macOS does. */
  normalizeUnicode?: boolean;
}

/** The options of `matchesGlob`. */
export interface GlobOptions extends Options {
  /** Let wildcards match names that start with a dot. */
  dot?: boolean;
  /** Ignore letter case. */
  ignoreCase?: boolean;
}

/** The options that say what counts as an extension. */
export interface ExtOptions extends Options {
  /** Endings that are part of the name, such as `.min`. The dot may be left out. */
  ignoreExts?: readonly string[];
  /** The greatest length of an extension, its dot included. No limit by default. */
  maxSize?: number;
}

/** The options of `toSafeName`. */
export interface SafeNameOptions extends Options {
  /** What stands for each character that has to go. `"_"` by default; it may be empty. */
  replacement?: string;
  /** The greatest length in bytes of UTF-8. 255 by default. */
  maxBytes?: number;
}

/** Literal text, or an integer, that stands for exactly one segment. */
export type Name = string | number | bigint;

/** The five fields of `node:path`'s `parse`. */
export interface PathFields {
  root: string;
  dir: string;
  base: string;
  ext: string;
  name: string;
}

/** A decoded query. A repeated key holds an array. */
export type Query = Record<string, string | string[]>;

/** What `parse` returns. A field that does not apply is `""` or `false`. */
export interface ParsedPath extends PathFields {
  flavor: Flavor;
  isUrl: boolean;
  isFS: boolean;
  isPosix: boolean;
  isWindows: boolean;
  isUnc: boolean;
  isAbsolute: boolean;
  sep: string;
  delimiter: string;
  href: string;
  protocol: string;
  slashes: boolean;
  auth: string;
  host: string;
  hostname: string;
  port: string;
  path: string;
  pathname: string;
  search: string;
  query: Query;
  hash: string;
}

export type QueryValue = string | number | bigint | boolean | null | undefined;

/** What `format` takes: any subset of the parsed fields. `null` counts as absent. */
export type FormatFields = {
  [Field in Exclude<keyof ParsedPath, "port" | "query">]?: ParsedPath[Field] | null;
} & {
  port?: string | number | null;
  query?: string | URLSearchParams | Record<string, QueryValue | readonly QueryValue[]> | null;
};

/** A path with its query and fragment cut off. `search` and `hash` keep their `?` and `#`. */
export interface SplitPath {
  path: string;
  search: string;
  hash: string;
}
