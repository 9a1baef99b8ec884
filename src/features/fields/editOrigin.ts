import type { CutUrl } from "../../flavors/url/cut";
import { hasFileScheme } from "../../flavors/url/text";
import { invalidValue } from "../../utils/errors";
import type { FormatFields } from "../../utils/types";
import { splitAuthority } from "./parsed";
import { type GivenParts, ORIGIN_FIELDS } from "./partsArgument";

const PORT = /^\d*$/;
const MAX_PORT = 65_535;
/** A single colon starts a port, which belongs in `host` or `port`. */
const NAME_WITH_PORT = /^[^:]*:[^:]*$|\]./;

export function editsOrigin(parts: GivenParts): boolean {
  return ORIGIN_FIELDS.some((field) => field in parts);
}

/** Returns the edited fields of a URL's origin, with its new path. `hostname` and `port` take priority over `host`. */
export function editOrigin(url: CutUrl, written: string, parts: GivenParts, pathname: string): FormatFields {
  // Keep the original text, unless `cutUrl` changed more than its letter case.
  const origin = written.toLowerCase() === url.origin.toLowerCase() ? written : url.origin;
  const [slashes, oldAuth = "", oldHost = ""] = splitAuthority(origin);
  const { protocol = url.protocol, host = oldHost } = parts;
  if (host.includes("@")) throw invalidValue("a host without credentials", host);
  const [, , , hostsName = "", hostsPort = ""] = splitAuthority(`//${host}`);
  const { hostname = hostsName, auth = oldAuth } = parts;
  const port = `${parts.port ?? hostsPort}`;

  if (NAME_WITH_PORT.test(hostname)) throw invalidValue("a hostname without a port", hostname);
  const isNewPort = parts.port !== undefined || parts.host !== undefined;
  if (isNewPort && !(PORT.test(port) && Number(port) <= MAX_PORT))
    throw invalidValue(`a port from 0 to ${MAX_PORT}`, port);
  const hasPlace = hostname && !hasFileScheme(`${protocol}:`);
  if (!hasPlace && ((isNewPort && port) || parts.auth))
    throw invalidValue("a URL that can have a port and credentials", origin + url.path);
  return {
    protocol,
    slashes: parts.slashes === undefined ? !!slashes : !!parts.slashes,
    auth,
    hostname,
    port,
    pathname,
  };
}
