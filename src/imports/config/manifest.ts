import { disk } from "../disk/paths";
import { type Alias, patternOf, targetIn } from "./alias";
import { isObject, readJsonObject } from "./json";

const DEPENDENCY_FIELDS = ["dependencies", "devDependencies", "peerDependencies", "optionalDependencies"];

/** What a package.json says about where imports lead. */
export interface Manifest {
  file: string;
  imports: readonly Alias[];
  dependencies: ReadonlySet<string>;
}

/** The strings in a JSON value, in order. */
export function stringsIn(value: unknown): string[] {
  if (typeof value === "string") return [value];
  return typeof value === "object" && value ? Object.values(value).flatMap(stringsIn) : [];
}

export function readManifest(file: string): Manifest {
  const manifest = readJsonObject(file);
  const entriesOf = (field: string) => (isObject(manifest[field]) ? Object.entries(manifest[field]) : []);
  // Which condition holds depends on who runs the code, so each of them is tried.
  const imports = entriesOf("imports").map(([key, conditions]): Alias => {
    const all = stringsIn(conditions);
    const paths = all.filter((target) => target.startsWith("./"));
    const targets = paths.map((path) => targetIn(disk.dirname(file), path));
    return { key: patternOf(key), targets, origin: "imports", mayBePackage: paths.length < all.length };
  });
  return { file, imports, dependencies: new Set(DEPENDENCY_FIELDS.flatMap(entriesOf).map(([name]) => name)) };
}
