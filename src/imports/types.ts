/** `alias` starts with `@/`, `~/` or `#`, `module` is a URL, and `bare` is a package or a `node:` module. */
export type PathType = "alias" | "relative" | "absolute" | "bare" | "module";
export type ImportExtType = "js" | "ts" | "none";
export type PathExtFilter = ImportExtType | "js-ts-none";

/** One name that a statement imports or exports. */
export interface ImportExportSpecifier {
  type: "named" | "default" | "namespace" | "all";
  name: string;
  /** The name after `as`. */
  alias?: string;
  isType?: boolean;
}

/** One import or export. The fields about a path are absent from an export that has no `from`. */
export interface ImportExportInfo {
  /** The code from `start` to `end`, which leaves out a final semicolon. */
  statement: string;
  type: "static" | "dynamic";
  kind: "import" | "export";
  source?: string;
  pathType?: PathType;
  /** The prefix of an alias: `@/`, `~/` or `#`. */
  pathTypeSymbol?: string;
  isTypeOnly: boolean;
  specifiers: ImportExportSpecifier[];
  start: number;
  end: number;
  /** The extension as written. */
  importExt?: string;
  /** The likely extension on disk in a TypeScript project: `.ts` for `.js`. The disk is not read. */
  realFileExt?: string;
}

export interface SourceOptions {
  /** Picks the language and names the file in errors. Without it, TSX, TypeScript and JSX are tried. */
  filename?: string;
}

export interface GetFileImportsExportsOptions extends SourceOptions {
  kind?: "import" | "export" | "all";
  pathTypes?: readonly PathType[];
  /** The most records to give for each pair of `kind` and `pathType`. */
  limitPerType?: number;
}

export interface FileChanges {
  file: string;
  changes: { from: string; to: string }[];
}

/** The options that every function on a folder takes. */
export interface FolderOptions {
  /** Work out the changes and write nothing. */
  dryRun?: boolean;
  /** Called after each file is read, then after each is written. */
  onProgress?: (progress: { phase: "read" | "write"; file: string; done: number; total: number }) => void;
  /** Called for each specifier of the project's own that leads to no file, and is left alone. */
  onUnresolved?: (unresolved: { file: string; specifier: string; line: number }) => void;
  /** The endings of the files to read. By default, all those of JavaScript and TypeScript. */
  extensionsToProcess?: readonly string[];
  /** Accepted for code written against pathkit. Nothing is logged. */
  displayLogs?: boolean;
  /** Accepted for code written against pathkit. Nothing is logged. */
  displayLogsOnlyFor?: readonly string[];
}
