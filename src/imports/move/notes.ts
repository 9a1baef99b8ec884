import { type JsonObject, lineOfString, readJsonObject } from "../config/json";
import { stringsIn } from "../config/manifest";
import { disk, fromCwd, isWithin } from "../disk/paths";
import { readText } from "../disk/read";
import { listFolder } from "../open/list";
import type { Project } from "../open/project";
import { isSourceFile } from "../scan/source";
import { escapeAsUrl, pathTypeOf, unescapeUrl } from "../specifier";
import type { Moves } from "./moves";

// What a move touches besides imports.

const MANIFEST_FIELDS = ["main", "module", "browser", "types", "typings", "bin", "exports", "imports"];
const CONFIG_FIELDS = [...MANIFEST_FIELDS, "extends", "references", "files", "include"];
const OPTION_FIELDS = ["paths", "baseUrl", "rootDir", "rootDirs", "typeRoots", "outDir", "declarationDir"];
const FROM_FIRST_WILDCARD = /[^/]*\*.*/;

/** The paths in a tsconfig or a package.json, as written and as absolute. */
function pathsIn(file: string): [written: string, path: string][] {
  const config = readJsonObject(file);
  const options: JsonObject = { ...(config.compilerOptions as JsonObject) };
  const folder = disk.dirname(file);
  const base = typeof options.baseUrl === "string" ? disk.resolve(folder, options.baseUrl) : folder;
  const fields = [
    ...CONFIG_FIELDS.map((name) => [name, config[name]]),
    ...OPTION_FIELDS.map((name) => [name, options[name]]),
  ];
  return fields.flatMap(([name, value]) =>
    stringsIn(value).map((written): [string, string] => [
      written,
      disk.resolve(name === "paths" ? base : folder, written.replace(FROM_FIRST_WILDCARD, "")),
    ]),
  );
}

/** Configs are not edited, so each path in one that the moves make stale gets a note. */
export function noteStaleConfigs({ configs, findings, view }: Project, moves: Moves): void {
  for (const file of configs.read) {
    const { lookup } = view(file);
    const [folder, newFolder] = [disk.dirname(file), disk.dirname(moves.forward(file))];
    for (const [written, path] of pathsIn(file)) {
      const named = lookup.tree.isFolder(path) ? path : lookup.find(path, "module")?.file;
      if (!named || disk.relative(folder, named) === disk.relative(newFolder, moves.forward(named))) continue;
      const message = `configs are not changed: this should lead to ${fromCwd(moves.forward(named))}`;
      findings.addOnce("config", file, message, lineOfString(readText(file), written), written);
    }
  }
}

/** What moves from outside the project's folder is read too, so that its own imports follow. */
export function withOutsiders(project: Project, moves: Moves): Project {
  const { root, tree } = project;
  const files = [...project.files];
  const leftovers = new Set(project.leftovers);
  for (const { from } of moves.list.filter((move) => !isWithin(root, move.from))) {
    const excludes = (path: string): boolean => !isWithin(from, path);
    const contents = listFolder(disk.dirname(from), tree, { wantsFile: isSourceFile, excludes });
    for (const file of contents.files) files.push(file);
    for (const file of contents.leftovers) leftovers.add(file);
  }
  return { ...project, files, leftovers: [...leftovers] };
}

/** Source that moves although it is ignored or excluded is not read. */
export function noteSkipped({ files, tree, findings }: Project, moves: Moves): void {
  const read = new Set(files);
  for (const { from } of moves.list) {
    const inside = tree.isFolder(from)
      ? listFolder(from, tree, { wantsFile: isSourceFile }).files
      : [from].filter(isSourceFile);
    const skipped = inside.filter((file) => !read.has(file));
    const others = skipped.length > 1 ? `, nor those of ${skipped.length - 1} more in what moves` : "";
    const message = `this file is skipped, so its imports do not follow${others}`;
    if (skipped.length) findings.add("skipped", skipped[0], message);
  }
}

/** The `sources` of the map at a path once it, or what it names, has moved. */
export function movedSources({ sources, sourceRoot }: JsonObject, path: string, moves: Moves): unknown[] | undefined {
  if (!Array.isArray(sources) || sourceRoot) return undefined;
  const [folder, newFolder] = [disk.dirname(path), disk.dirname(moves.forward(path))];
  const next = sources.map((source) => {
    if (typeof source !== "string" || ["module", "absolute"].includes(pathTypeOf(source))) return source;
    const file = disk.resolve(folder, unescapeUrl(source));
    const route = disk.relative(newFolder, moves.forward(file));
    return route === disk.relative(folder, file) ? source : escapeAsUrl(route);
  });
  return next.some((source, index) => source !== sources[index]) ? next : undefined;
}

/** A file names its map by a relative path, which is not edited. */
export function notePartedMap({ findings }: Project, moves: Moves, file: string, map: string): void {
  const route = (from: string, to: string): string => disk.relative(disk.dirname(from), to);
  if (route(file, map) === route(moves.forward(file), moves.forward(map))) return;
  findings.add("map", file, `its source map ${fromCwd(moves.forward(map))} does not stay beside it`);
}
