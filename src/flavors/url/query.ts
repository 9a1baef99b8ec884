import type { FormatFields, Query } from "../../utils/types";

export function parseQuery(search: string): Query {
  // No prototype, so that `__proto__` and `constructor` are keys like any other.
  const query: Query = Object.create(null);
  if (!search) return query;
  for (const [key, value] of new URLSearchParams(search)) {
    const earlier = query[key];
    if (Array.isArray(earlier)) earlier.push(value);
    else query[key] = earlier === undefined ? value : [earlier, value];
  }
  return query;
}

function formatQuery(query: FormatFields["query"]): string {
  if (typeof query === "string" || query instanceof URLSearchParams) return `${query}`;
  const pairs = Object.entries(query ?? {}).flatMap(([key, values]) =>
    [values].flat().map((value) => [key, value ?? ""]),
  );
  return `${new URLSearchParams(pairs as [string, string][])}`;
}

function startWith(mark: string, text: string): string {
  return !text || text[0] === mark ? text : mark + text;
}

/** The query and the fragment of `format`'s fields, each with its mark. `search` beats `query`. */
export function formatSuffix({ search, query, hash }: FormatFields, isUrl: boolean): string {
  const text = startWith("?", `${search || formatQuery(query)}`);
  // In a file that has no fragment, `#` may be a plain character of the query.
  return (isUrl || hash ? text.replaceAll("#", "%23") : text) + startWith("#", `${hash || ""}`);
}
