import { NOWHERE, splitAt } from "../../utils/suffix";
import type { FormatFields } from "../../utils/types";

/** Whether the path is given as separate parts, which take priority over `pathname`. */
export function hasPieces(fields: FormatFields): boolean {
  return !!(fields.root || fields.dir || fields.base || fields.name || fields.ext);
}

/** `path` and `href` repeat other fields, so they are read only where those are missing. */
export function completeFields(fields: FormatFields, parse: (href: string) => FormatFields): FormatFields {
  if (hasPieces(fields) || fields.pathname != null) return fields;
  if (fields.path) {
    const text = `${fields.path}`;
    const { path, search } = splitAt(text, text.indexOf("?"), NOWHERE);
    return { ...fields, pathname: path, search: search || fields.search };
  }
  // `url.parse` sets `slashes: null` when it has read `mailto:a@b` as credentials and a host.
  return fields.href ? { ...parse(fields.href), ...(fields.slashes !== null && fields) } : fields;
}
