// Each pattern finds the separator before a segment that has to go: an empty one, `.` or `..`.
export const SLASH_DOTS = /\/(\/|\.\.?(\/|$))/;
export const BACKSLASH_DOTS = /\\(\\|\.\.?(\\|$))/;

/**
 * Removes the segments that `dots` finds, and one name for each `..`. The path is empty or starts with its
 * separator, and so does the result. A `..` with no name left to remove is dropped under a root and kept
 * otherwise. A first name that matches `floor` is never removed.
 *
 * It works on the clean runs between those segments, not on single names, so a clean path costs one search
 * and comes back untouched.
 */
export function collapseDots(path: string, dots: RegExp, isRooted: boolean, floor?: RegExp): string {
  const runs: string[] = [];
  let above = "";
  let rest = path;
  for (let at = rest.search(dots); at >= 0; at = rest.search(dots)) {
    if (at) runs.push(rest.slice(0, at));
    let end = at + 1;
    while (rest[end] === ".") end++;
    if (end - at > 2) {
      let run = runs.pop();
      if (!run) above += rest.slice(at, end);
      else if (runs.length || !floor?.test(run)) run = run.slice(0, run.lastIndexOf(run[0]));
      if (run) runs.push(run);
    }
    rest = rest.slice(end);
  }
  while (runs.length) rest = runs.pop() + rest;
  return isRooted ? rest : above + rest;
}

/** Normalizes a path that has no drive or share and is spelled with `sep` alone. A final `sep` stays. */
export function normalizeDots(path: string, sep: string, dots: RegExp, floor?: RegExp): string {
  if (path[0] === sep) return collapseDots(path, dots, true, floor) || sep;
  const collapsed = path && collapseDots(sep + path, dots, false);
  return collapsed.slice(1) || `.${collapsed}`;
}

/** Like `normalizeDots` for a path that starts with `sep`, but only the root keeps a final `sep`. */
export function resolveDots(path: string, sep: string, dots: RegExp): string {
  const collapsed = collapseDots(path, dots, true);
  return (collapsed[collapsed.length - 1] === sep ? collapsed.slice(0, -1) : collapsed) || sep;
}
