import { textOf } from "../arguments/paths";
import { stripBlanks } from "../flavors/url/cut";
import { followLink } from "../flavors/url/followLink";
import type { PathInput } from "../utils/types";

/**
 * Returns the URL that a browser reaches by following `link` on the page `from`. If both are relative, so is the
 * result, and leading `..` segments that cannot be resolved are kept. It resolves `.` and `..`, but does not encode,
 * validate or merge slashes. It replaces Node's deprecated `url.resolve`.
 * @category Web addresses
 * @param from - The URL of the page, which may be relative. If it is a folder, it must end with a slash.
 * @throws `ERR_INVALID_URL` if the link needs the path of `from`, and `from` is a URL such as `mailto:a` or a bare
 * `https://`.
 * @example
 * resolveLink("/api/users?page=1", "?page=2") // => "/api/users?page=2"
 * resolveLink("docs/a.md", "../../b c.md") // => "../b c.md"
 * resolveLink("https://example.com/a/b", "//cdn.example.com/c") // => "https://cdn.example.com/c"
 * resolveLink("mailto:dev", "a") // throws ERR_INVALID_URL
 */
export function resolveLink(from: PathInput, link: PathInput): string {
  return followLink(stripBlanks(textOf(from)), stripBlanks(textOf(link)));
}

export default resolveLink;
