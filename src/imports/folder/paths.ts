import * as posix from "../../flavors/posix";
import * as slash from "../../flavors/windows/slash";
import { hostFlavor } from "../../utils/host";

/** Paths on this machine's disk, with forward slashes as specifiers have. On POSIX, `\` may be in a name. */
export const disk: Pick<typeof posix, "resolve" | "relative" | "join" | "dirname" | "basename" | "isAbsolute"> =
  hostFlavor === "win32" ? { ...slash, resolve: (...parts) => slash.resolveIn(undefined, parts) } : posix;
