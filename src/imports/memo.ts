/** A function that works out its result once for each key. */
export function memo<Key, Value>(
  compute: (key: Key) => Value,
  results: Pick<Map<Key, Value>, "get" | "has"> & { set(key: Key, value: Value): unknown } = new Map(),
): (key: Key) => Value {
  return (key) => {
    const known = results.get(key);
    if (known !== undefined || results.has(key)) return known as Value;
    const result = compute(key);
    results.set(key, result);
    return result;
  };
}

/** The same as `memo`, for a function that outlives a run. */
export function weakMemo<Key extends object, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  return memo(compute, new WeakMap());
}

export function groupBy<Item>(items: Iterable<Item>, keyOf: (item: Item) => string | undefined): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (key === undefined) continue;
    if (groups.has(key)) groups.get(key)?.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

/** A copy of a string. A slice keeps the whole string in memory, and a report must not keep every file's text. */
export function detached(text: string): string {
  // Joining copies it, and the new slice is one of that copy.
  return ` ${text}`.slice(1);
}
