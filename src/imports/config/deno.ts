import { disk } from "../disk/paths";
import { pathTypeOf } from "../specifier";
import { type Alias, folderAlias } from "./alias";
import { AliasTable } from "./aliasTable";
import { isObject, type JsonObject } from "./json";

/** The `imports` of a deno.json. A key that ends in a slash matches everything below it. */
export function importMapOf(file: string, { imports }: JsonObject): AliasTable {
  const aliases = Object.entries(isObject(imports) ? imports : {}).flatMap(([key, target]): Alias[] => {
    const isFolder = key.endsWith("/");
    if (typeof target !== "string" || pathTypeOf(target) !== "relative") {
      // Deno lets the key of a package be followed by a path inside it.
      const keys = isFolder ? [{ head: key, tail: "" }] : [{ head: key }, { head: `${key}/`, tail: "" }];
      return keys.map((pattern) => ({ key: pattern, targets: [], origin: "deno", mayBePackage: true }));
    }
    const path = disk.resolve(disk.dirname(file), target);
    return [
      isFolder ? folderAlias(key, path, "deno") : { key: { head: key }, targets: [{ head: path }], origin: "deno" },
    ];
  });
  // A key that is written comes before one that a package's key implies.
  return new AliasTable(aliases.sort((a, b) => b.targets.length - a.targets.length));
}
