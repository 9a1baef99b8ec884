import type { SplitPath } from "./types";

/** Cuts off the fragment and the query, where each is allowed. No `?` before `queryFrom` counts. */
export function splitSuffix(text: string, allowQuery: unknown, allowHash: unknown, queryFrom?: number): SplitPath {
  const hashAt = allowHash ? text.indexOf("#") : -1;
  const head = hashAt < 0 ? text : text.slice(0, hashAt);
  const queryAt = allowQuery ? head.indexOf("?", queryFrom) : -1;
  const path = queryAt < 0 ? head : head.slice(0, queryAt);
  return { path, search: head.slice(path.length), hash: text.slice(head.length) };
}
