import { stripPathSegments } from "../../fns/stripPathSegments";
import { checkOptions, count, FOLDER_CHECKS, ofType, optional, text } from "../options";
import { rewriteFolder } from "../rewriteFolder";
import type { Convert } from "../rules/pathkit";
import { fixSegments } from "../rules/pathkit";
import type { FileChanges, FolderOptions } from "../types";

export interface StripPathSegmentsInDirectoryOptions extends FolderOptions {
  targetDir: string;
  segmentsToStrip: number;
  /** An alias that stands for `targetDir`. With it the aliased specifiers are changed, not the relative. */
  alias?: string | undefined;
}

/**
 * Mends imports after files have moved up: it removes the first names of each specifier that leads to no
 * file, where the shorter one does. An alias and leading `./` or `../` stay.
 * @example
 * await stripPathSegmentsInDirectory({ targetDir: "src", segmentsToStrip: 1, alias: "@" })
 * // => [{ file: "src/pages/old.ts", changes: [{ from: "@/lib/ui/button", to: "@/ui/button" }] }]
 */
export async function stripPathSegmentsInDirectory(
  options: StripPathSegmentsInDirectoryOptions,
): Promise<FileChanges[]> {
  checkOptions(options, {
    targetDir: text,
    segmentsToStrip: count,
    alias: optional(ofType("string")),
    ...FOLDER_CHECKS,
  });
  const { targetDir, segmentsToStrip, alias } = options;
  const convert: Convert = (resolution, context) =>
    alias && resolution.type !== "alias"
      ? undefined
      : fixSegments(resolution, context, (names) => stripPathSegments(names, segmentsToStrip));
  return rewriteFolder({ folder: targetDir, alias, convert }, options);
}
