import { lineOfString } from "../config/json";
import type { Project } from "../open/project";
import type { View } from "../resolve/view";
import type { PlannedFile } from "./plan";

const MESSAGE =
  "the bundler of Next.js does not resolve .js to a .ts file, so its build may fail. To undo this, run fix --ext none";

/** Notes each package that depends on Next.js and whose sources get `.js` in their imports. */
export function noteNextPackages({ configs, tree, findings }: Project, plan: readonly PlannedFile[], view: View): void {
  const sources = plan.map(({ path }) => view.contextOf(path)).filter(({ scope }) => !scope.emittedPlaces);
  for (const manifest of new Set(sources.map(({ folder }) => configs.manifestsOf(folder)[0]))) {
    if (!manifest?.dependencies.has("next")) continue;
    findings.add("config", manifest.file, MESSAGE, lineOfString(tree.readText(manifest.file), "next"), "next");
  }
}
