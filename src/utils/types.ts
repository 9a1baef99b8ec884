/** A set of path rules. */
export type Flavor = "posix" | "win32" | "slash" | "url";

/** A path or URL: a string, a `URL`, or any object with a string `href`, such as the result of `parse`. */
export type PathInput = string | { readonly href: string };

// The flavors are spelled out here so that the compiler's error for a wrong one lists them.
/** The last argument of every function that takes a flavor. */
export interface Options {
  /** The rules to apply. `"auto"`, the default, reads `scheme://` and `file:/` as URLs and the rest as the host does. */
  flavor?: "posix" | "win32" | "slash" | "url" | "auto" | undefined;
  /** Under `"auto"`, the flavor of text that is no URL. It stands in for the host's. */
  fallback?: "posix" | "win32" | "slash" | "url" | undefined;
  /** An absolute folder that stands in for the host's working directory. */
  cwd?: PathInput | undefined;
  /** In a file path, let the first `?` start a query. */
  allowFileQuery?: boolean | undefined;
  /** In a file path, let the first `#` start a fragment. */
  allowFileHash?: boolean | undefined;
}

/** Options. `null`, and the index that `Array.prototype.map` passes in their place, mean none. */
export type OptionsArgument<T extends Options = Options> = T | number | null;

/** The options of a function of a flavor entry, where the import decides the flavor. */
export type WithoutFlavor<T extends Options = Options> = Omit<T, "flavor" | "fallback">;

/** Paths, then options. A function has this as an overload, under which a wrong option gets a clear error. */
export type PathsThenOptions<T = Options> = [...paths: PathInput[], options: T];

/** Any number of paths, then options if wanted. */
export type PathsAndOptions<T = Options> = PathInput[] | [...paths: PathInput[], options: T];

/** The type of `sep` and `delimiter`: a function that takes a path, options, both or neither. */
export interface FlavorCharacter {
  (options?: Options | null): string;
  (path: PathInput, options?: OptionsArgument): string;
}

/** The options of the functions that compare paths. */
export interface CompareOptions extends Options {
  /** Ignore letter case even where the flavor does not. */
  ignoreCase?: boolean | undefined;
  /** Treat composed and decomposed accents as one, as macOS does. */
  normalizeUnicode?: boolean | undefined;
}

/** The options of `matchesGlob`. */
export interface GlobOptions extends Options {
  /** Let wildcards match names that start with a dot. */
  dot?: boolean | undefined;
  /** Ignore letter case. */
  ignoreCase?: boolean | undefined;
}

/** The options that say what counts as an extension. */
export interface ExtOptions extends Options {
  /** Endings that are part of the name, such as `.min`. The dot may be left out. */
  ignoreExts?: readonly string[] | undefined;
  /** The greatest length of an extension, its dot included. No limit by default. */
  maxSize?: number | undefined;
}

/** The options of `toSafeName`. */
export interface SafeNameOptions extends Options {
  /** What stands for each character that has to go. `"_"` by default; it may be empty. */
  replacement?: string | undefined;
  /** The greatest length in bytes of UTF-8. 255 by default. */
  maxBytes?: number | undefined;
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

/** A part that `formatPart` takes. */
export type Part = Exclude<keyof ParsedPath, "flavor" | "sep" | "delimiter" | `is${string}`>;

export type QueryValue = string | number | bigint | boolean | null | undefined;

/** A query as an object: a value sets a key, and an array repeats it. */
export type QueryRecord = Readonly<Record<string, QueryValue | readonly QueryValue[]>>;

/** The constraint of a query whose type is an interface, which TypeScript does not accept as a `QueryRecord`. */
export type QueryShape<T> = object & { readonly [Key in keyof T]: QueryValue | readonly QueryValue[] };

/** The fields `T`, with a query of the type `Query`. */
export type WithQuery<T, Query> = Omit<T, "query"> & { query?: Query | null | undefined };

/** What `format` takes: any subset of the parsed fields. `null` counts as absent. */
export type FormatFields = {
  [Field in Exclude<keyof ParsedPath, "port" | "query">]?: ParsedPath[Field] | null | undefined;
} & {
  port?: string | number | null | undefined;
  query?: string | URLSearchParams | QueryRecord | null | undefined;
};

/** A path with its query and fragment cut off. `search` and `hash` keep their `?` and `#`. */
export interface SplitPath {
  path: string;
  search: string;
  hash: string;
}
