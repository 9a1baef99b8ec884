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

/** How a specifier is spelled. `absolute` is a path on this machine's disk. */
export type SpecifierType = "relative" | "alias" | "absolute";

/** The options of `checkImports`, `fixImports` and `moveFiles`. Paths are read from the working directory. */
export interface ProjectOptions {
  /** The folder to read. The working directory by default. */
  dir?: string;
  /** The config for every file, in place of the one nearest each. */
  tsconfig?: string;
  /** Aliases and their folders, tried before any config's. A key without `*` also stands for what is below it. */
  aliases?: Readonly<Record<string, string | readonly string[]>>;
  /** Globs, relative to `dir`, of the files and folders to skip. */
  exclude?: readonly string[];
  /** Called after each file is read, then after each is written. */
  onProgress?: FolderOptions["onProgress"];
}

export type ProblemKind = "unresolved" | "case" | "unparsed";
export type NoteKind =
  "computed" | "ambiguous" | "left" | "alias" | "link" | "config" | "map" | "skipped" | "unfinished";

/** A problem or a note. One about a whole file or folder has line 1 and an empty `specifier`. */
export interface Finding<Kind> {
  kind: Kind;
  /** Relative to the working directory, with forward slashes. */
  file: string;
  line: number;
  specifier: string;
  message: string;
}

export interface ProjectReport {
  filesRead: number;
  /** The files whose imports changed, or would in a dry run. A moved file has its new name. */
  changed: FileChanges[];
  /** What is broken. While a file is `unparsed`, nothing is written. */
  problems: Finding<ProblemKind>[];
  /** What the run could not follow or had to leave. */
  notes: Finding<NoteKind>[];
}
