import { type AttachOptions, attachPathSegments } from "../../fns/attachPathSegments";
import { checkOptions, FOLDER_CHECKS, listOf, ofType, oneOf, optional, readOptions, text } from "../options";
import { rewriteFolder } from "../rewriteFolder";
import type { Convert } from "../rules/pathkit";
import { fixSegments } from "../rules/pathkit";
import type { FileChanges, FolderOptions } from "../types";

export interface AttachPathSegmentsInDirectoryOptions extends FolderOptions {
  targetDir: string;
  segments: string | readonly string[];
  /** As for `attachPathSegments`. `preserveAlias` names an alias that stands for `targetDir`. */
  options?: AttachOptions | null | undefined;
}

function checkAttachOptions(options: unknown): void {
  const flag = optional(ofType("boolean"));
  readOptions(options as AttachOptions | null, {
    position: optional(oneOf("before", "after")),
    normalize: flag,
    ensureSlash: flag,
    preserveRoot: flag,
    preserveAlias: optional(ofType("string")),
  });
}

/**
 * Mends imports after files have moved down: it adds segments to each specifier that leads to no file,
 * where the longer one does. They go at the end unless `position` is `"before"`; an alias and leading
 * `./` or `../` stay in front.
 * @example
 * await attachPathSegmentsInDirectory({ targetDir: "src", segments: "ui", options: { position: "before", preserveAlias: "@" } })
 * // => [{ file: "src/pages/old.ts", changes: [{ from: "@/button", to: "@/ui/button" }] }]
 */
export async function attachPathSegmentsInDirectory(
  options: AttachPathSegmentsInDirectoryOptions,
): Promise<FileChanges[]> {
  checkOptions(options, {
    targetDir: text,
    segments: (value, name) => listOf(ofType("string"))([value].flat(), name),
    options: checkAttachOptions,
    ...FOLDER_CHECKS,
  });
  const { preserveAlias, ...placement } = options.options ?? {};
  const convert: Convert = (resolution, context) =>
    fixSegments(resolution, context, (names) => attachPathSegments(names, options.segments, placement));
  return rewriteFolder({ folder: options.targetDir, alias: preserveAlias, convert }, options);
}
