// What each entry of the build exports, one fact a line: the entry, the name and its type. Then the types they use.
import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import ts from "typescript";
import { isType, readModules } from "./public-api.mjs";

const PROJECT = new URL("../", import.meta.url);
/** The bundler numbers the names that clash within a chunk. */
const CLASH_SUFFIX = /\$\d+\b/g;

const printer = ts.createPrinter({ removeComments: true });
const print = (node) =>
  printer
    .printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
    .replace(CLASH_SUFFIX, "")
    .replace(/\s+/g, " ")
    .replace(/^ |;$/g, "");
const words = (...parts) => parts.filter(Boolean).join(" ");
const printAll = (nodes = []) => nodes.map(print).join(", ");
const printGenerics = ({ typeParameters }) => (typeParameters ? `<${printAll(typeParameters)}>` : "");

/** Each subpath of `exports` in package.json with its declaration file. A `*` expands to each matching file. */
export function builtEntries() {
  const { exports } = JSON.parse(readFileSync(new URL("package.json", PROJECT), "utf8"));
  const entries = Object.entries(exports).flatMap(([subpath, target]) => {
    const types = target.import?.types;
    if (!types) return [];
    if (!subpath.includes("*")) return [[subpath, types]];
    const [folder, ending] = types.split("*");
    const names = readdirSync(new URL(folder, PROJECT)).filter((name) => name.endsWith(ending));
    return names.sort().map((name) => [subpath.replace("*", name.slice(0, -ending.length)), folder + name]);
  });
  return entries.map(([subpath, file]) => ({ subpath, file: fileURLToPath(new URL(file, PROJECT)) }));
}

/** One text for each overload of a function, or one for a constant. */
function valueTypes(declarations) {
  return declarations.map((node) => {
    if (ts.isFunctionDeclaration(node))
      return `${printGenerics(node)}(${printAll(node.parameters)}): ${print(node.type)}`;
    if (ts.isVariableDeclaration(node) || ts.isPropertySignature(node)) return print(node.type ?? node.initializer);
    return print(node);
  });
}

/** An interface has a line for each member, so that a new member changes no line. */
function typeLines(node) {
  const name = print(node.name);
  if (ts.isVariableDeclaration(node)) return [`const ${name} ${valueTypes([node])}`];
  if (ts.isTypeAliasDeclaration(node)) return [words("type", name, printGenerics(node), "=", print(node.type))];
  const members = node.members.map((member) => `interface ${name}.${member.name ? "" : "call "}${print(member)}`);
  return [words("interface", name, printGenerics(node), printAll(node.heritageClauses)), ...members];
}

export function builtExports(entries = builtEntries()) {
  const modules = readModules(entries.map(({ file }) => file));
  const exports = entries.flatMap(({ subpath, file }) =>
    modules
      .exportsOf(file)
      .sort((a, b) => a.name.localeCompare(b.name, "en"))
      .map((entry) => ({ subpath, ...entry })),
  );
  const listed = [];
  const rootFunctions = new Map();
  // The flavors' objects refer to each other, so each is listed once, at the entry whose default it is.
  const objectLabels = new Map();
  for (const { subpath, name, declarations } of exports) {
    const object = name === "default" && modules.objectOf(declarations[0]);
    if (object && !objectLabels.has(object.type)) objectLabels.set(object.type, `${subpath} ${name}`);
  }

  function objectLines(label, { type, members }) {
    if (!objectLabels.has(type)) objectLabels.set(type, label);
    if (objectLabels.get(type) !== label) return [`${label} as ${objectLabels.get(type)}`];
    return [
      `${label} object`,
      ...members.flatMap(({ name, declarations }) => valueLines(`${label}.${name}`, declarations)),
    ];
  }

  function valueLines(label, declarations) {
    const object = modules.objectOf(declarations[0]);
    if (object) return objectLines(label, object);
    listed.push(...declarations);
    const types = valueTypes(declarations);
    // A deep import is built apart, and repeats the root's function.
    const key = `${print(declarations[0].name)} ${types}`;
    if (label.startsWith(". ")) rootFunctions.set(key, label);
    else if (rootFunctions.has(key)) return [`${label} as ${rootFunctions.get(key)}`];
    return types.map((type) => `${label} ${type}`);
  }

  const exportLines = exports.flatMap(({ subpath, name, declarations }) => {
    const [types, values] = [declarations.filter(isType), declarations.filter((node) => !isType(node))];
    listed.push(...types);
    return [
      ...(values.length ? valueLines(`${subpath} ${name}`, values) : []),
      ...types.map((node) => `${subpath} ${name} type ${print(node.name)}`),
    ];
  });
  const named = modules
    .reachedFrom(listed)
    .filter((node) => isType(node) || (ts.isVariableDeclaration(node) && !listed.includes(node)))
    .sort((a, b) => print(a.name).localeCompare(print(b.name), "en"));
  return [...exportLines, ...new Set(named.flatMap(typeLines))];
}
