// Code generated from src/fns by `npm run entries`. DO NOT EDIT.

import { inFlavor, restInFlavor } from "../../arguments/fixedFlavor";
import type { QueryChanges } from "../../features/fields/editQuery";
import type { Parts } from "../../features/fields/partsArgument";
import ancestorsInAnyFlavor from "../../fns/ancestors";
import collapseHomeInAnyFlavor from "../../fns/collapseHome";
import commonPathInAnyFlavor from "../../fns/commonPath";
import comparePathsInAnyFlavor from "../../fns/comparePaths";
import cwdInAnyFlavor from "../../fns/cwd";
import escapeGlobInAnyFlavor from "../../fns/escapeGlob";
import expandHomeInAnyFlavor from "../../fns/expandHome";
import formatPartInAnyFlavor from "../../fns/formatPart";
import fromNamespacedPathInAnyFlavor from "../../fns/fromNamespacedPath";
import fromUrlInAnyFlavor from "../../fns/fromUrl";
import globParentInAnyFlavor from "../../fns/globParent";
import hasExtInAnyFlavor from "../../fns/hasExt";
import hasTrailingSepInAnyFlavor from "../../fns/hasTrailingSep";
import isGlobInAnyFlavor from "../../fns/isGlob";
import isInsideInAnyFlavor from "../../fns/isInside";
import isReservedOnWindowsInAnyFlavor from "../../fns/isReservedOnWindows";
import isSameInAnyFlavor from "../../fns/isSame";
import joinInsideInAnyFlavor from "../../fns/joinInside";
import joinNamesInAnyFlavor from "../../fns/joinNames";
import namesBelowInAnyFlavor from "../../fns/namesBelow";
import namesOfInAnyFlavor from "../../fns/namesOf";
import parentPathInAnyFlavor from "../../fns/parentPath";
import segmentsInAnyFlavor from "../../fns/segments";
import toKeyInAnyFlavor from "../../fns/toKey";
import toSafeNameInAnyFlavor from "../../fns/toSafeName";
import toUrlInAnyFlavor from "../../fns/toUrl";
import toUrlStringInAnyFlavor from "../../fns/toUrlString";
import withNameInAnyFlavor from "../../fns/withName";
import withoutTrailingSepInAnyFlavor from "../../fns/withoutTrailingSep";
import withPartsInAnyFlavor from "../../fns/withParts";
import withQueryInAnyFlavor from "../../fns/withQuery";
import withTrailingSepInAnyFlavor from "../../fns/withTrailingSep";
import type {
  CompareOptions,
  Name,
  OptionsArgument,
  Part,
  PathInput,
  PathsAndOptions,
  PathsThenOptions,
  QueryShape,
  SafeNameOptions,
  WithoutFlavor,
  WithQuery,
} from "../../utils/types";

/**
 * Each parent, nearest first, down to the root, or to `.` or the leading `..` of a relative path. The path
 * itself is not among them.
 *
 * This export always uses the slash flavor.
 */
export function ancestors(path: PathInput, options?: OptionsArgument<WithoutFlavor>): string[] {
  return ancestorsInAnyFlavor(path, inFlavor(options, "slash"));
}

/**
 * The reverse of `expandHome`: writes `~` for the folder `home` in an absolute path that is that folder or lies
 * in it, as `isInside` compares. Any other path comes back unchanged.
 *
 * This export always uses the slash flavor.
 */
export function collapseHome(
  path: PathInput,
  home: PathInput,
  options?: OptionsArgument<WithoutFlavor<CompareOptions>>,
): string {
  return collapseHomeInAnyFlavor(path, home, inFlavor(options, "slash"));
}

/**
 * The deepest place that holds or is each of the paths, spelled as the first one spells it, or `undefined`
 * where their roots differ. The paths are normalized but not resolved.
 *
 * This export always uses the slash flavor.
 */
export function commonPath(
  paths: readonly PathInput[],
  options?: OptionsArgument<WithoutFlavor<CompareOptions>>,
): string | undefined {
  return commonPathInAnyFlavor(paths, inFlavor(options, "slash"));
}

/**
 * A comparator for `sort`. It normalizes both paths and compares them name by name, by UTF-16 code units, so a
 * folder comes directly before its contents. Paths that have a root come before relative paths. Letter case,
 * percent escapes, queries and fragments are treated as in `isSame`. The working directory and the locale are
 * not used.
 *
 * This export always uses the slash flavor.
 * @param a - The first path.
 * @param b - The second path.
 * @param options - The options that say how the paths are read and compared, such as `ignoreCase`.
 * @returns -1 if `a` comes first, 1 if `b` comes first, and 0 if they are spellings of the same path.
 * @throws `ERR_INVALID_ARG_TYPE` if an argument is not a path, and `ERR_INVALID_URL` if a URL has an invalid host.
 */
export function comparePaths(
  a: PathInput,
  b: PathInput,
  options?: OptionsArgument<WithoutFlavor<CompareOptions>>,
): number {
  return comparePathsInAnyFlavor(a, b, inFlavor(options, "slash"));
}

/**
 * The folder that `resolve` starts from. In the url flavor it is a URL with a final slash: the page's
 * folder in a browser, a `file:` URL elsewhere.
 *
 * This export always uses the slash flavor.
 */
export function cwd(options?: OptionsArgument<WithoutFlavor>): string {
  return cwdInAnyFlavor(inFlavor(options, "slash"));
}

/**
 * A pattern for `matchesGlob` that matches this path and no other, also inside a list. Of a URL it is that of
 * its path. What the dialect cannot spell is refused: a backslash in a name, and braces that would expand.
 *
 * The pattern also works in picomatch, fast-glob and tinyglobby.
 *
 * This export always uses the slash flavor.
 */
export function escapeGlob(path: PathInput, options?: OptionsArgument<WithoutFlavor>): string {
  return escapeGlobInAnyFlavor(path, inFlavor(options, "slash"));
}

/**
 * Reads a whole first name `~` as the folder `home`, and joins the rest to it. Any other path, `~bob/a` too,
 * comes back unchanged. The caller passes the folder, such as `os.homedir()`.
 *
 * This export always uses the slash flavor.
 */
export function expandHome(path: PathInput, home: PathInput, options?: OptionsArgument<WithoutFlavor>): string {
  return expandHomeInAnyFlavor(path, home, inFlavor(options, "slash"));
}

/**
 * The path up to the end of one part. The parts, in order: `protocol slashes auth hostname port host root
 * dir name ext base pathname query search path hash href`.
 *
 * This export always uses the slash flavor.
 */
export function formatPart(path: PathInput, part: Part, options?: OptionsArgument<WithoutFlavor>): string {
  return formatPartInAnyFlavor(path, part, inFlavor(options, "slash"));
}

/**
 * Removes the `\\?\` prefix that `toNamespacedPath` adds, for showing a path or passing it to a program that does
 * not accept the prefix. A path is returned unchanged if it would refer to something else without the prefix:
 * a volume, a device name such as `nul`, or a name that ends in a dot or a space. Posix paths and URLs are also
 * returned unchanged.
 *
 * This export always uses the slash flavor.
 * @param path - The path, with or without the prefix.
 * @param options - The options that say how the path is read.
 * @returns The path with a plain drive or share, or the same path.
 * @throws `ERR_INVALID_ARG_TYPE` if `path` is not a path.
 */
export function fromNamespacedPath(path: PathInput, options?: OptionsArgument<WithoutFlavor>): string {
  return fromNamespacedPathInAnyFlavor(path, inFlavor(options, "slash"));
}

/**
 * The file path that a `file:` URL names, as `fileURLToPath` gives it and with its error codes. The flavor
 * is that of the result: the host's by default, posix in a browser. A stray `%` is read as itself, and a
 * plain path comes back unchanged. The query and the fragment are dropped unless they are allowed. In win32
 * and slash, `file:////server/share` is a share.
 *
 * This export always uses the slash flavor.
 */
export function fromUrl(input: PathInput, options?: OptionsArgument<WithoutFlavor>): string {
  return fromUrlInAnyFlavor(input, inFlavor(options, "slash"));
}

/**
 * The folder to start a search for a pattern in, with forward slashes, its root kept and the escapes of
 * `escapeGlob` undone. The dialect is the same in every flavor, and so is the result.
 *
 * This export always uses the slash flavor.
 */
export function globParent(pattern: PathInput, options?: OptionsArgument<WithoutFlavor>): string {
  return globParentInAnyFlavor(pattern, inFlavor(options, "slash"));
}

/**
 * Whether the last name ends with this extension, or with one of several. An extension may hold several and go
 * without its dot. A leading dot starts none. Letter case counts in every flavor, unless `ignoreCase` is set.
 *
 * This export always uses the slash flavor.
 */
export function hasExt(
  path: PathInput,
  exts: string | readonly string[],
  options?: OptionsArgument<WithoutFlavor<CompareOptions>>,
): boolean {
  return hasExtInAnyFlavor(path, exts, inFlavor(options, "slash"));
}

/**
 * Whether the path, as written, ends in a separator. A query and a fragment do not count.
 *
 * This export always uses the slash flavor.
 */
export function hasTrailingSep(path: PathInput, options?: OptionsArgument<WithoutFlavor>): boolean {
  return hasTrailingSepInAnyFlavor(path, inFlavor(options, "slash"));
}

/**
 * Whether `matchesGlob` reads more than letters in the text: a wildcard, a class, a group such as `+(a|b)`, or
 * braces that expand.
 *
 * This export always uses the slash flavor.
 */
export function isGlob(text: PathInput, options?: OptionsArgument<WithoutFlavor>): boolean {
  return isGlobInAnyFlavor(text, inFlavor(options, "slash"));
}

/**
 * Whether `child` lies strictly below `parent`. Both are resolved, then compared by whole segments. It
 * reads text, not the disk, so links are not followed. Under `auto`, a file path may be compared with a
 * `file:` URL, which is then read as `fromUrl` reads it.
 *
 * This export always uses the slash flavor.
 */
export function isInside(
  child: PathInput,
  parent: PathInput,
  options?: OptionsArgument<WithoutFlavor<CompareOptions>>,
): boolean {
  return isInsideInAnyFlavor(child, parent, inFlavor(options, "slash"));
}

/**
 * Whether some name in the path cannot be a file on Windows: a device name, with or without an extension,
 * a name that ends in a dot or a space, or one that holds a control character or one of `<>:"|?*`. The
 * root, `.` and `..` do not count. A file path is read as Windows would read it, whatever the host; the
 * names of a URL are decoded first.
 *
 * This export always uses the slash flavor.
 */
export function isReservedOnWindows(path: PathInput, options?: OptionsArgument<WithoutFlavor>): boolean {
  return isReservedOnWindowsInAnyFlavor(path, inFlavor(options, "slash"));
}

/**
 * Whether both resolve to the same place. A final separator, `\\?\`, credentials, a query and a fragment
 * make no difference. It reads text, not the disk, so links are not followed, and on Windows it does not
 * see through a final dot (`a.`), a stream name (`a::$DATA`) or a short name (`PROGRA~1`).
 *
 * This export always uses the slash flavor.
 */
export function isSame(a: PathInput, b: PathInput, options?: OptionsArgument<WithoutFlavor<CompareOptions>>): boolean {
  return isSameInAnyFlavor(a, b, inFlavor(options, "slash"));
}

/**
 * `join` for parts you do not trust: the result is `root` or lies below it. It throws `ERR_PATH_ESCAPE` if
 * a part is absolute, names a drive, scheme or host, holds NUL, or climbs above the root at any point.
 * win32 and slash also refuse what `isReservedOnWindows` flags, and url tests each part percent-decoded
 * too. It reads text, not the disk, so a link inside the root can still lead out of it.
 *
 * Only the path is guarded. As in `join`, a part's query replaces the root's; and with `allowFileQuery` or
 * `allowFileHash`, open the `pathname` of the parsed result, never the whole. The parts are path text, so in a
 * URL `#` starts a fragment: to add a file's name or an id, use `joinNames`, and to map a request to a file,
 * `namesBelow` with it.
 *
 * This export always uses the slash flavor.
 */
export function joinInside(root: PathInput, ...args: PathsThenOptions<WithoutFlavor>): string;
export function joinInside(root: PathInput, ...args: PathsAndOptions<WithoutFlavor>): string;
export function joinInside(root: PathInput, ...args: PathsAndOptions<WithoutFlavor>): string {
  return joinInsideInAnyFlavor(root, ...restInFlavor<PathInput>(args, "slash"));
}

/**
 * Adds each name as exactly one segment. A name is literal text or an integer, such as a file's name or a
 * user's id. In a URL it is escaped as by `encodeURIComponent`; the base keeps its query, its fragment and
 * any doubled slashes.
 *
 * It throws `ERR_PATH_ESCAPE` for `""`, `.`, `..` and NUL; in url for a name with `..` between separators; and
 * in a file flavor for a name that holds a separator or, in win32 and slash, that Windows reserves.
 *
 * An object in the last place is the options. Pass them after names that come from JSON, so that `{}` is refused.
 *
 * This export always uses the slash flavor.
 */
export function joinNames(base: PathInput, ...args: [...names: Name[], options: WithoutFlavor]): string;
export function joinNames(base: PathInput, ...args: Name[] | [...names: Name[], options: WithoutFlavor]): string;
export function joinNames(base: PathInput, ...args: (Name | WithoutFlavor)[]): string {
  return joinNamesInAnyFlavor(base, ...restInFlavor<Name>(args, "slash"));
}

/**
 * The names that lead from `folder` down to `path`, as `path` spells them and decoded in a URL. It is `[]`
 * where `isSame` holds, and `undefined` where neither that nor `isInside` does. With `joinNames`, it carries
 * a place from one tree to another, such as from a request to a file.
 *
 * This export always uses the slash flavor.
 */
export function namesBelow(
  path: PathInput,
  folder: PathInput,
  options?: OptionsArgument<WithoutFlavor<CompareOptions>>,
): string[] | undefined {
  return namesBelowInAnyFlavor(path, folder, inFlavor(options, "slash"));
}

/**
 * The names after the root, once the path is normalized. Those of a URL are decoded, so one may hold a `/`:
 * pass them to `joinNames` or `toSafeName`, not to `join`.
 *
 * This export always uses the slash flavor.
 */
export function namesOf(path: PathInput, options?: OptionsArgument<WithoutFlavor>): string[] {
  return namesOfInAnyFlavor(path, inFlavor(options, "slash"));
}

/**
 * The folder above, whole and normalized, without query or fragment. A URL keeps its origin and ends in a
 * slash, so `join` and `resolve` both go on from it. A root is its own parent.
 *
 * This export always uses the slash flavor.
 */
export function parentPath(path: PathInput, options?: OptionsArgument<WithoutFlavor>): string {
  return parentPathInAnyFlavor(path, inFlavor(options, "slash"));
}

/**
 * The root, if there is one, then the names. Empty names and `.` are left out; `..` stays.
 *
 * This export always uses the slash flavor.
 */
export function segments(path: PathInput, options?: OptionsArgument<WithoutFlavor>): string[] {
  return segmentsInAnyFlavor(path, inFlavor(options, "slash"));
}

/**
 * Text for a `Map` or a `Set`. Two paths of one flavor have the same key exactly where `isSame` holds with the
 * same options, and under `auto` a `file:` URL has the key of its path. A key is no path and is not for
 * storing: its form may change.
 *
 * This export always uses the slash flavor.
 */
export function toKey(path: PathInput, options?: OptionsArgument<WithoutFlavor<CompareOptions>>): string {
  return toKeyInAnyFlavor(path, inFlavor(options, "slash"));
}

/**
 * A name that Windows, macOS and Linux all accept. Each forbidden character, control character, lone surrogate
 * and bidirectional override is replaced; final dots and spaces go; a device name gets the replacement before
 * its first dot; and nothing at all becomes the replacement. It is cut to `maxBytes` between characters,
 * keeping its extension where that fits. A safe name comes back unchanged, so two texts may give one name.
 *
 * This export always uses the slash flavor.
 */
export function toSafeName(text: string, options?: OptionsArgument<WithoutFlavor<SafeNameOptions>>): string {
  return toSafeNameInAnyFlavor(text, inFlavor(options, "slash"));
}

/**
 * A file path as a `file:` URL, as `pathToFileURL` gives it. A URL stays a URL under any flavor, and a
 * reference is resolved against `cwd`. `fromUrl` gives the same place back; a path that no URL can name is refused.
 *
 * This export always uses the slash flavor.
 */
export function toUrl(path: PathInput, options?: OptionsArgument<WithoutFlavor>): URL {
  return toUrlInAnyFlavor(path, inFlavor(options, "slash"));
}

/**
 * The `href` of `toUrl`. For a path that is on no share, it needs no `URL` class.
 *
 * This export always uses the slash flavor.
 */
export function toUrlString(path: PathInput, options?: OptionsArgument<WithoutFlavor>): string {
  return toUrlStringInAnyFlavor(path, inFlavor(options, "slash"));
}

/**
 * The path with another last name. The folder, a final separator, the query and the fragment stay as
 * written. A name that holds a separator is refused, and so is a path that has no name.
 *
 * This export always uses the slash flavor.
 */
export function withName(path: PathInput, name: string, options?: OptionsArgument<WithoutFlavor>): string {
  return withNameInAnyFlavor(path, name, inFlavor(options, "slash"));
}

/**
 * Replaces any of the fields that `format` reads, and leaves the rest as written. `""` removes a field and
 * `undefined` changes nothing. A field beats the larger ones that repeat it, given or not: `port` beats `host`,
 * and `ext` beats `base`. An unknown field is refused, and so is one that the path has no place for, such as
 * the port of a file. As in `format`, values are URL text: only what would end a field early is escaped.
 *
 * This export always uses the slash flavor.
 */
export function withParts<Query extends QueryShape<Query>>(
  path: PathInput,
  fields: WithQuery<Parts, Query>,
  options?: OptionsArgument<WithoutFlavor>,
): string;
export function withParts(path: PathInput, fields: Parts, options?: OptionsArgument<WithoutFlavor>): string;
export function withParts(path: PathInput, fields: Parts, options?: OptionsArgument<WithoutFlavor>): string {
  return withPartsInAnyFlavor(path, fields, inFlavor(options, "slash"));
}

/**
 * Sets keys of the query. A changed key keeps its first position and a new one goes last; an array repeats a
 * key, `null` writes it bare and `undefined` removes it. New pairs are encoded as by `format`, and the others
 * keep their bytes, so signatures survive. On a file path, `allowFileQuery` and `allowFileHash` are on by
 * default.
 *
 * A space is written as `+` in a reference and in an http(s), ws(s), ftp or file URL. In any other URL, such as a
 * `mailto:` link, it is written as `%20`.
 *
 * This export always uses the slash flavor.
 */
export function withQuery<Query extends QueryShape<Query>>(
  path: PathInput,
  changes: Query,
  options?: OptionsArgument<WithoutFlavor>,
): string;
export function withQuery(path: PathInput, changes: QueryChanges, options?: OptionsArgument<WithoutFlavor>): string;
export function withQuery(path: PathInput, changes: QueryChanges, options?: OptionsArgument<WithoutFlavor>): string {
  return withQueryInAnyFlavor(path, changes, inFlavor(options, "slash"));
}

/**
 * The path with a final separator, before any query. What is named does not change, so `""` and `C:` gain
 * nothing.
 *
 * This export always uses the slash flavor.
 */
export function withTrailingSep(path: PathInput, options?: OptionsArgument<WithoutFlavor>): string {
  return withTrailingSepInAnyFlavor(path, inFlavor(options, "slash"));
}

/**
 * The path without its final separators. What is named does not change, so a root keeps its separator, except
 * after a URL's host, and so does the empty name in `s3://bucket/a//`.
 *
 * This export always uses the slash flavor.
 */
export function withoutTrailingSep(path: PathInput, options?: OptionsArgument<WithoutFlavor>): string {
  return withoutTrailingSepInAnyFlavor(path, inFlavor(options, "slash"));
}
