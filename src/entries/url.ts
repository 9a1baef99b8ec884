import { asObject, type Platforms } from "./surface/objects";
import * as surface from "./surface/url";

export * from "./fixed/url";
export { posix, win32 } from "./surface/objects";
export * from "./surface/url";

const url: typeof surface & Platforms = /* @__PURE__ */ asObject(surface);
export default url;
export type { ParsedPath } from "../utils/types";
