import { childOf, disk } from "../disk/paths";
import type { StyleLanguage } from "../reference";
import type { Found } from "./finder";

/** The extensions that an import may omit, in the order in which they are tried. */
const EXTENSIONS = { css: [".css"], less: [".less", ".css"], sass: [".scss", ".sass", ".css"] };

const OMITTED = /^_|\.(s[ac]|c|le)ss$/g;

export function isStyleLanguage(name: string): name is StyleLanguage {
  return Object.hasOwn(EXTENSIONS, name);
}

/** The file that `@import` or `@use` loads. Sass also finds partials, whose names start with `_`, and index files. */
export function findStylesheet(
  path: string,
  language: StyleLanguage,
  locate: (path: string) => string | undefined,
): Found | undefined {
  const find = (stem: string, extensions: string[], kind: Found["kind"]): Found | undefined => {
    const stems = language === "sass" ? [stem, childOf(disk.dirname(stem), `_${disk.basename(stem)}`)] : [stem];
    const file = extensions.flatMap((ext) => stems.flatMap((each) => locate(each + ext) ?? []))[0];
    return file ? { file, kind, ext: "", writtenExt: "" } : undefined;
  };
  const extensions = EXTENSIONS[language];
  // A stylesheet may be imported by its full name, but a file with no extension is not a stylesheet.
  const own = disk.basename(path).includes(".") ? ["", ...extensions] : extensions;
  return (
    find(path, own, "file") ?? (language === "sass" ? find(childOf(path, "index"), extensions, "index") : undefined)
  );
}

/** The last name by which a stylesheet is imported: without its extension and `_`, or its folder's for an index. */
export function stylesheetNameOf(path: string): string {
  const name = disk.basename(path).replace(OMITTED, "");
  return name === "index" ? disk.basename(disk.dirname(path)) : name;
}
