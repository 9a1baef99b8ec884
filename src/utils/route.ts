function nameAt(path: string, start: number, sep: string): string {
  const end = path.indexOf(sep, start);
  return path.slice(start, end < 0 ? path.length : end);
}

/** The way from one resolved path to another, or `to` whole if the two part within their first `floor` characters. */
export function routeBetween(from: string, to: string, sep: string, floor = 0, ignoreCase?: boolean): string {
  // Two positions, because names that differ only in case can differ in length.
  let fromAt = 0;
  let toAt = 0;
  while (fromAt < from.length && toAt < to.length) {
    const left = nameAt(from, fromAt, sep);
    const right = nameAt(to, toAt, sep);
    if (left !== right && !(ignoreCase && left.toLowerCase() === right.toLowerCase())) break;
    fromAt += left.length + 1;
    toAt += right.length + 1;
  }
  if (Math.max(fromAt, toAt) < floor) return to;
  let route = to.slice(toAt);
  for (; fromAt < from.length; fromAt = from.indexOf(sep, fromAt) + 1 || from.length) {
    route = route ? `..${sep}${route}` : "..";
  }
  return route;
}
