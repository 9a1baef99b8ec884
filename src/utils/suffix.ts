import type { SplitPath } from "./types";

/** In place of the index of a `?` or a `#`: there is none, or it does not count. */
export const NOWHERE = -1;

/** Cuts a text at its `?` and its `#`. A `?` behind the `#` belongs to the fragment. */
export function splitAt(text: string, queryAt: number, hashAt: number): SplitPath {
  const queryEnd = hashAt < 0 ? text.length : hashAt;
  const pathEnd = queryAt < 0 || queryAt > queryEnd ? queryEnd : queryAt;
  return { path: text.slice(0, pathEnd), search: text.slice(pathEnd, queryEnd), hash: text.slice(queryEnd) };
}

/** Cuts off the query and the fragment, as in a URL. */
export function splitSuffix(text: string): SplitPath {
  return splitAt(text, text.indexOf("?"), text.indexOf("#"));
}
