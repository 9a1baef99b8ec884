import { unlessBroken } from "../config/configs";
import { type ConfigKind, configKindOf, type PathString, pathStringsOf } from "../config/pathFields";
import { decode } from "../disk/encoding";
import { fromCwd, isInstalled, isWithin } from "../disk/paths";
import { readSource } from "../disk/read";
import { EXCLUDE_HINT } from "../errors";
import type { Project } from "../open/project";
import { type PlannedFile, planFile } from "../plan/plan";
import type { Report } from "../report/findings";
import { Lookup } from "../resolve/lookup";
import type { Rule } from "../rules/rule";
import { basesOf, usersByFile } from "./configBases";
import { type Base, type Change, newPathOf } from "./configPath";
import { movedOriginOf } from "./emitted";
import { FutureTree } from "./future";
import type { Moves } from "./moves";

export interface ConfigEdits {
  /** Each edited config, with the text that it had. */
  plan: (PlannedFile & { original: string })[];
  /** The new text of each edited config. */
  texts: Map<string, string>;
  /** Every config whose path fields were dealt with. */
  kinds: Map<string, ConfigKind>;
}

/** Reads the configs in the folder, those above it, and those that they extend or refer to. */
function findConfigs({ root, otherFiles, view: { configs } }: Project): Map<string, ConfigKind> {
  const kinds = new Map<string, ConfigKind>();
  for (const file of otherFiles) {
    const kind = configKindOf(file);
    if (kind) kinds.set(file, kind);
    if (kind === "tsconfig") unlessBroken(() => configs.familyOf(configs.tsconfigAt(file)));
  }
  configs.manifestsOf(root);
  configs.importMapsOf(root);
  for (const file of configs.otherFiles) kinds.set(file, configKindOf(file) ?? "package");
  for (const { chain } of configs.tsconfigs) for (const file of chain) kinds.set(file, "tsconfig");
  // What is installed is not the project's to edit.
  return new Map([...kinds].filter(([file]) => !isInstalled(root, file)));
}

function reportBuiltFromMoved(
  { value }: PathString,
  path: string,
  folder: string,
  { view, moves }: Change,
  report: Report,
): void {
  const origin = movedOriginOf(path, value.split("*")[1], folder, view, moves);
  if (origin) report("config", `this is build output, and may get another name because ${fromCwd(origin)} moves`);
}

/** The new text of a path in a config, or `undefined` if it stays as it is. */
function follow(path: PathString, kind: ConfigKind, bases: Base[], change: Change, report: Report): string | undefined {
  const { tree, lookup } = change.view;
  const all = bases.map((base) => newPathOf(path, kind, base, change));
  const next = all.find(({ text }) => text !== path.value);
  if (!next) {
    if (kind === "package" && path.field.role !== "name")
      reportBuiltFromMoved(path, all[0].path, bases[0][0], change, report);
    return undefined;
  }
  const disagreeing = all.filter(({ text }) => text !== next.text);
  if (disagreeing.some((other) => tree.isFolder(other.path) || lookup.find(other.path, "module"))) {
    report(
      "config",
      `several configs share this path, so it was not changed. The one for ${fromCwd(next.path)} needs ${next.text}`,
    );
    return undefined;
  }
  if (next.isOutside) {
    report(
      "config",
      `this refers to what moves out of the package, and "${path.field.keys[0]}" cannot follow it there`,
    );
    return undefined;
  }
  if (next.isEmitted) report("config", `this is now ${next.text}, which the next build creates`);
  if (path.field.keys.includes("paths")) {
    report("config", "this alias was updated. If a bundler or a test runner repeats it, update it there too");
  }
  return next.text;
}

/** Works out the edits that keep the paths in every config correct. */
export function planConfigEdits(project: Project, moves: Moves): ConfigEdits {
  const { root, view, findings } = project;
  const kinds = findConfigs(project);
  const users = usersByFile(view.configs.tsconfigs);
  const listed = new Set(project.otherFiles);
  const change = { view, moves, future: new Lookup(new FutureTree(view.tree, moves, root), { isWide: true }) };
  const result: ConfigEdits = { plan: [], texts: new Map(), kinds };
  for (const [path, kind] of kinds) {
    const file = { path, name: project.nameOf(path) };
    const onDisk = readSource(file);
    const source = { ...onDisk, text: view.tree.replacementOf(path) ?? onDisk.text };
    const strings = unlessBroken(() => pathStringsOf(path, source.text, kind));
    if (!strings) {
      kinds.delete(path);
      if (listed.has(path))
        findings.add("config", path, `this config is not valid, so it was not updated. ${EXCLUDE_HINT}`);
      continue;
    }
    const bases = basesOf(path, users.get(path)?.map(([, user]) => user) ?? [], moves);
    // An edit to a generated config would be lost at the next build.
    const isAbove = !isWithin(root, path) && view.tree.entry(path)?.isFile() && !view.ignoreRules.coversFile(path);
    const isEditable = listed.has(path) || isAbove;
    const byStart = new Map(strings.map((string) => [string.start, string]));
    const rule: Rule = ({ start }, report) => {
      const string = byStart.get(start) as PathString;
      const text = follow(string, kind, bases(string), change, isEditable ? report : () => {});
      if (text && !isEditable)
        report("config", `this config is ignored, excluded or a link, so it was not changed. It needs ${text}`);
      return text && isEditable ? { path: text, suffix: "" } : undefined;
    };
    const references = strings.map(({ start, end, value }) => ({ start, end, value, form: "file" as const }));
    const planned = planFile({ ...file, source, references }, project, { ruleFor: () => rule, mapFor: () => ({}) });
    if (!planned) continue;
    result.plan.push({ ...planned, original: source.text });
    result.texts.set(path, decode(Buffer.from(planned.data)).text);
  }
  return result;
}
