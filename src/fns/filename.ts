import type { OptionsArgument, PathInput } from "../utils/types";
import { basename } from "./basename";
import { extname } from "./extname";

/**
 * Returns the file name without its extension. For the whole file name, use `basename`.
 * @category Compatibility with pathe
 * @example
 * filename("/src/App.test.tsx") // => "App.test"
 * filename("https://example.com/a/.env?v=1") // => ".env"
 */
export function filename(path: PathInput, options?: OptionsArgument): string {
  const base = basename(path, options);
  return base.slice(0, base.length - extname(path, options).length);
}

export default filename;
