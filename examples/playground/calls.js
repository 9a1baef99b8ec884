// The calls that the page can show.

/** The inputs besides `path`. Each is shown only while a visible call uses it. */
export const FIELDS = {
  folder: "A folder or a base URL",
  link: "A relative path",
  name: "One name, as literal text",
  glob: "A glob pattern",
  short: "A path that starts with ~",
  list: "A list of paths, like PATH",
};

/** An argument is the name of an input, or a constant. */
const constant = (code, value) => ({ code, value });
const call = (name, args, about) => ({ name, args, about });

export const GROUPS = {
  "Joining and resolving": [
    call("normalize", ["path"], "Removes . and .. segments and repeated separators."),
    call("join", ["folder", "link"], "Appends a path and normalizes the result."),
    call("joinInside", ["folder", "link"], "Like join, but throws if the result would leave the folder."),
    call("resolve", ["path", "link"], "Follows a link. A URL counts as a page, and a file path as a folder."),
    call("relative", ["folder", "path"], "Returns the relative path from the first location to the second."),
  ],
  Reading: [
    call("dirname", ["path"], "Returns the folder part. For a URL, it omits the host."),
    call("basename", ["path"], "Returns the last name."),
    call("extname", ["path"], "Returns the extension."),
    call("hasExt", ["path", constant('["pdf", "svg"]', ["pdf", "svg"])], "Tests for one of the extensions."),
    call("isAbsolute", ["path"], "Tests whether the path is absolute."),
    call("segments", ["path"], "Splits the path at its separators, without decoding."),
    call("splitPathList", ["list"], "Splits a list such as PATH. The url flavor does not split."),
  ],
  Names: [
    call("joinNames", ["folder", "name"], "Adds exactly one name, and escapes it in a URL."),
    call("namesOf", ["path"], "Returns the names in the path, decoded in a URL."),
    call("namesBelow", ["path", "folder"], "Returns the names below the folder, decoded in a URL."),
    call("toSafeName", ["name"], "Turns any text into a valid file name."),
    call("isReservedOnWindows", ["name"], "Tests whether Windows forbids the name."),
  ],
  "Parent folders": [
    call("parentPath", ["path"], "Goes up one level."),
    call("ancestors", ["path"], "Lists the folders above the path."),
  ],
  Editing: [
    call("changeExt", ["path", constant('"png"', "png")], "Replaces the extension and keeps the rest."),
    call("withParts", ["path", constant('{ name: "copy" }', { name: "copy" })], "Replaces the given parts."),
    call("withQuery", ["path", constant("{ v: 3 }", { v: 3 })], "Edits the query. Every flavor reads ? and # here."),
    call("hasTrailingSep", ["folder"], "Tests whether the path ends with a separator."),
    call("withTrailingSep", ["folder"], "Adds a separator at the end if there is none."),
    call("withoutTrailingSep", ["folder"], "Removes the separator at the end."),
  ],
  Comparing: [
    call("isInside", ["path", "folder"], "Tests whether the path is below the folder."),
    call("isSame", ["path", "folder"], "Tests whether both refer to the same location."),
    call("comparePaths", ["path", "folder"], "Orders paths for sort. A folder comes before its contents."),
    call("toKey", ["path"], "Returns a key for a Map, equal for all spellings of a location."),
  ],
  Converting: [
    call("toUrlString", ["path"], "Converts a path to an absolute URL."),
    call("fromUrl", ["path"], "Converts a file: URL to a path. Other URLs throw."),
    call("toNamespacedPath", ["path"], "Adds the \\\\?\\ prefix that Windows uses for long paths."),
    call("fromNamespacedPath", ["path"], "Removes the \\\\?\\ prefix where that is safe."),
  ],
  Globs: [
    call("matchesGlob", ["path", "glob"], "Tests whether the path matches the pattern."),
    call("isGlob", ["glob"], "Tests whether the text contains glob syntax."),
    call("globParent", ["glob"], "Returns the folder in which a search for the pattern starts."),
    call("escapeGlob", ["folder"], "Escapes a path so that it can be part of a pattern."),
  ],
  "Home folder": [
    call("expandHome", ["short", "folder"], "Replaces a leading ~ with the given home folder."),
    call("collapseHome", ["path", "folder"], "Replaces the given home folder with ~."),
  ],
};

export const ALL_CALLS = Object.values(GROUPS).flat();

/** Returns the call as `[name, ...args]`, with the given text for each input. */
export function withInputs({ name, args }, inputs) {
  return [name, ...args.map((arg) => (typeof arg === "string" ? inputs[arg] : arg.value))];
}
