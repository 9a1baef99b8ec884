import type {
  FormatFields,
  Options,
  ParsedPath,
  Part,
  PathInput,
  Query,
  QueryShape,
  WithQuery,
} from "../../utils/types";

export type Fields = Omit<ParsedPath, "flavor">;

/** Paths, optionally followed by options or `undefined`. */
export type Arguments = PathInput[] | [...paths: PathInput[], options: Options | null | undefined];

/** A `URL` that also has the members of a `url.parse` result. */
export interface LegacyUrl extends URL {
  readonly path: string;
  readonly query: Query;
  readonly auth: string | null;
  readonly slashes: boolean;
  format(): string;
}

/** A parsed path. Its fields may be changed, and the methods then read the changed path. */
export interface OmniPath extends Fields {
  parse(path: PathInput, options?: Options): this;
  format(): string;
  formatPart(part: Part): string;
  join(...args: Arguments): string;
  resolve(...args: Arguments): string;
  normalize(): string;
  dirname(): string;
  basename(suffix?: string): string;
  extname(): string;
  toUrl(): LegacyUrl;
  toUrlString(): string;
  clone(options?: Options): OmniPath;
  toJSON(): Fields;
  toString(): string;
  valueOf(): string;
}

type OfPath<Result> = (path: PathInput, options?: Options) => Result;

export type Statics = { [Field in keyof Fields]: OfPath<Fields[Field]> } & {
  parse: OfPath<OmniPath>;
  format<T extends QueryShape<T>>(path: WithQuery<FormatFields, T>, options?: Options): string;
  format(path: PathInput | FormatFields, options?: Options): string;
  formatPart(path: PathInput, part: Part, options?: Options): string;
  join(...args: Arguments): string;
  resolve(...args: Arguments): string;
  normalize: OfPath<string>;
  dirname: OfPath<string>;
  basename(path: PathInput, suffix?: string | Options, options?: Options): string;
  extname: OfPath<string>;
  toUrl: OfPath<LegacyUrl>;
  toUrlString: OfPath<string>;
  cwd(): string;
};

export interface Constructor {
  new (path: PathInput, options?: Options): OmniPath;
  (path: PathInput, options?: Options): OmniPath;
  prototype: OmniPath;
}

/** The class of one flavor, on which `sep` and `delimiter` are constants. */
export type FlavorClass = Constructor & Omit<Statics, "sep" | "delimiter"> & { sep: string; delimiter: string };

export type OmniPathClass = Constructor &
  Statics &
  Record<"Posix" | "posix" | "Windows" | "windows" | "win32" | "Url" | "url", FlavorClass>;
