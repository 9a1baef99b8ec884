// Rewrites that a user's minifier does not make, so that the source can name everything at no cost in bytes.
// test/property/build.test.ts holds the result to the source.
import { minify } from "terser";
import { inlineConstants } from "./constants";
import { inlineFunctions, useArrows } from "./functions";
import { moveLeavesLast } from "./order";
import { apply, type Node } from "./syntax";
import { useSums } from "./templates";

/** Simplifies statements and drops what is unused. Names, lines and the marks that bundlers read all stay. */
async function simplify(code: string): Promise<string> {
  const result = await minify(code, {
    module: true,
    mangle: false,
    // Each declaration stays a statement and each function a constant, so that a bundler can drop them one by one.
    compress: { join_vars: false, reduce_funcs: false, inline: 1, directives: false },
    format: { beautify: true, indent_level: 2, preserve_annotations: true },
  });
  return result.code as string;
}

export async function compactChunk(chunk: string, parse: (code: string) => Node): Promise<string> {
  let code = await simplify(apply(useArrows, apply(inlineConstants, chunk, parse), parse));
  // A function that is written out may call another.
  for (let before = ""; code !== before; code = apply(inlineFunctions, code, parse)) before = code;
  return apply(moveLeavesLast, await simplify(apply(useSums, code, parse)), parse);
}
