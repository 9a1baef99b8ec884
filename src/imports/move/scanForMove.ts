import { type ConfigKind, pathStringsOf } from "../config/pathFields";
import { fileTypeOf, isSourceFile } from "../disk/names";
import { disk } from "../disk/paths";
import type { NamedFile } from "../disk/read";
import { type ScannedFile, scanFile } from "../scan/file";
import type { MentionSearch } from "../scan/text/mentions";
import { readSearchable, withOtherPaths } from "../scan/text/otherPaths";
import type { Relocation } from "./model/relocation";

const NAME_PARTS = /[/.]/;
const TOOL_CONFIG = /\.(conf|workspace)\.[cm]?[jt]s$|\.config\.[^/]*$|\/\.[^/]*(rc|\/[^/]*)\.[cm]?[jt]s$/;
const PROSE = /\.(txt|rst|snap|svg|patch|diff)$/i;
/** In a config, a key such as `./*` or `@/ui/*` is a specifier and not a path. */
const JSON_KEY_END = /^[^"]*"\s*:/;
const REGEXP_SYNTAX = /[\\^$.*+?()[\]{}|]/g;
/** A pattern with more alternatives would be slower than reading every line. */
const MAX_FILTERED = 50;
const MAX_KEY = 200;
const JSON_FILE = /\.json[c5]?$/;

/** The words of which a path must contain one to refer to something that moves. */
function movedWords({ moves }: Relocation): Set<string> {
  const words = moves.list.flatMap(({ from }) => {
    const [stem = "."] = disk.basename(from).split(NAME_PARTS).filter(Boolean);
    // A path may omit `index`, and the `_` of a Sass partial.
    const short = stem.replace(/^_/, "");
    return [stem, short, ...(short === "index" ? disk.basename(disk.dirname(from)).split(NAME_PARTS) : [])];
  });
  return new Set(words.filter(Boolean));
}

/** Returns the scan of a move, which reads every text file. `configs` are those whose path fields are edited. */
export function scanForMove(
  relocation: Relocation,
  configs: ReadonlyMap<string, ConfigKind>,
): (file: NamedFile) => ScannedFile | undefined {
  const { before, moves, findings } = relocation;
  const words = movedWords(relocation);
  const filterFor = (texts: string[]): RegExp | undefined =>
    texts.length > MAX_FILTERED
      ? undefined
      : new RegExp(texts.map((text) => text.replace(REGEXP_SYNTAX, "\\$&")).join("|"), "g");
  const [word, wordOrStar] = [filterFor([...words]), filterFor([...words, "*"])];
  const movedNames = new Set(moves.list.map(({ from }) => disk.basename(from)));
  const hasMovedWord = (path: string): boolean => path.split(NAME_PARTS).some((part) => words.has(part));
  const searchIn = (path: string): MentionSearch => {
    const isToolConfig = TOOL_CONFIG.test(path);
    const type = fileTypeOf(path);
    const isConfig = isToolConfig || type === "stylesheet" || (!type && !PROSE.test(path));
    const isMoved = moves.isMoved(path);
    return {
      mayGoStale: isMoved ? () => true : hasMovedWord,
      // A glob in a config may lose a file without containing its name.
      lineFilter: isMoved ? undefined : isConfig ? wordOrStar : word,
      isConfig,
      isBareName: isToolConfig || JSON_FILE.test(path) ? (name) => movedNames.has(name) : () => false,
    };
  };

  return (file) => {
    const parsed = isSourceFile(file.path) ? scanFile(file, findings) : undefined;
    if (parsed) return withOtherPaths(parsed, searchIn(file.path));
    const source = readSearchable(file, findings);
    if (!source) return undefined;
    const scanned = withOtherPaths({ ...file, source, references: [] }, searchIn(file.path));
    const kind = configs.get(file.path);
    const fields =
      kind && scanned.references.length
        ? pathStringsOf(file.path, source.text, kind, before.configs.options.parse)
        : [];
    let at = 0;
    const references = scanned.references.filter(({ start }) => {
      while (at < fields.length && fields[at].end <= start) at++;
      const isKey = kind && JSON_KEY_END.test(source.text.slice(start, start + MAX_KEY));
      return !isKey && (at === fields.length || start < fields[at].start);
    });
    return references.length || file.path.endsWith(".css") ? { ...scanned, references } : undefined;
  };
}
