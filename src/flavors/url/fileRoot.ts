import type { CutUrl } from "./cut";

// What the path of a `file:` URL may start with (RFC 8089).

/** A drive, written as `c:`, `c|` or `c%3A`, with or without the slashes around it. */
export const FILE_DRIVE = /^\/?[a-z]([:|]|%3a)\/?$/i;

/** After an empty host, two or three slashes start a server name, unless that name is a dot segment or a drive. */
const SERVER = /^file:\/\/(?:localhost)?(\/{2,3}(?!((\.|%2e){1,2}|[a-z]([:|]|%3a))(\/|$))[^/]+)/i;
const LOCAL_ORIGIN = /^file:(\/\/(localhost)?)?$/;

/** Whether this is a `file:` URL that has no host. */
export function isHostless(url: CutUrl): boolean {
  return LOCAL_ORIGIN.test(url.origin);
}

/** Returns the `//server` of `file:////server/share`, which acts as a host. For any other URL, returns `""`. */
export function serverOf({ origin, path }: Pick<CutUrl, "origin" | "path">): string {
  const [, server = ""] = (path[1] === "/" && SERVER.exec(origin + path)) || [];
  return server;
}

/** How much of a path is the server and the drive of a `file:` URL, without the slash after them. */
export function fileRootLength(url: CutUrl): number {
  if (url.protocol !== "file:") return 0;
  const start = serverOf(url).length;
  const end = url.path.indexOf("/", start + 1);
  const first = url.path.slice(start, end < 0 ? url.path.length : end);
  return FILE_DRIVE.test(first) ? start + first.length : start;
}
