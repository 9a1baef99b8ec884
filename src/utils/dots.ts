// Each pattern finds the separator before a segment that must be removed: an empty one, `.` or `..`.
export const SLASH_DOTS = /\/(\/|\.\.?(\/|$))/;
export const BACKSLASH_DOTS = /\\(\\|\.\.?(\\|$))/;

/**
 * Removes `.` and empty segments, and one name for each `..`, from a path whose only separator is `sep`. A `..` with no
 * name left to remove is dropped after a root, and kept otherwise. Each segment is removed with the separator after it,
 * so `a/b/..` becomes `a/`. A first name that matches `floor` is never removed.
 *
 * A path that needs no change costs one search. In other paths, each unchanged run of names is copied in one piece.
 */
function collapseDots(path: string, sep: string, dots: RegExp, floor?: RegExp): string {
  let start = path.search(dots) + 1;
  // The pattern cannot see a dot segment that has no separator before it.
  if (path[0] === ".") start = 0;
  else if (!start) return path;

  const root = path[0] === sep ? sep : "";
  let result = root;
  // The start and the end of each run that stays.
  const runs: number[] = [];
  let runStart = root.length;
  for (let next: number; start < path.length; start = next) {
    next = path.indexOf(sep, start) + 1 || path.length + 1;
    const length = next - start - 1;
    if (length > 2 || (length && (path[start] !== "." || path[next - 2] !== "."))) continue;
    if (start > runStart) runs.push(runStart, start);
    runStart = next;
    if (length < 2) continue;

    const top = runs.length - 2;
    if (top < 0) result += root ? "" : `..${sep}`;
    else {
      let cut = runs[top + 1] - 1;
      while (cut && path[cut - 1] !== sep) cut--;
      if (cut > runs[top]) runs[top + 1] = cut;
      else if (top || !floor?.test(path.slice(cut, runs[1]))) runs.length = top;
    }
  }
  for (let index = 0; index < runs.length; index += 2) result += path.slice(runs[index], runs[index + 1]);
  return result + path.slice(runStart);
}

/** Only a root keeps its final separator. */
function withoutFinalSep(path: string, sep: string): string {
  return path.length > 1 && path[path.length - 1] === sep ? path.slice(0, -1) : path;
}

/** Normalizes a file path that has no drive or share. It ends in a separator only if it did before. */
export function normalizeDots(path: string, sep: string, dots: RegExp): string {
  const collapsed = collapseDots(path, sep, dots);
  return path[path.length - 1] === sep ? collapsed || `.${sep}` : withoutFinalSep(collapsed, sep) || ".";
}

/** Like `normalizeDots` for a path that starts with `sep`, but only the root keeps a trailing separator. */
export function resolveDots(path: string, sep: string, dots: RegExp): string {
  return withoutFinalSep(collapseDots(path, sep, dots), sep);
}

export function collapseSlashDots(path: string, floor?: RegExp): string {
  return collapseDots(path, "/", SLASH_DOTS, floor);
}
